"""The resources that check a bill of materials."""
