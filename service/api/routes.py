"""Every operation of the API, in the order of the spec."""

from service.api import probes
from service.api.bills import check as bills
from service.api.cad import routes as cad
from service.api.calculations import routes as calculations
from service.api.catalog import routes as catalog

OPERATIONS = [*catalog.OPERATIONS, *calculations.OPERATIONS, *cad.OPERATIONS, *bills.OPERATIONS, *probes.OPERATIONS]
