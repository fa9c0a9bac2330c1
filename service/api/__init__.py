"""The HTTP interface: a toolkit, the resources built with it, and the document that describes them."""
