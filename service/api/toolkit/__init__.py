"""What every resource is built from: fields, validation, operations and errors. It knows no resource."""
