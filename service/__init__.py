"""REST service for NB TOPBALL linear bushings and slide shafts."""

__version__ = "1.1.0"
