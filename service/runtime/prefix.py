"""ROOT_PATH: the prefix under which a proxy publishes the service."""

from wsgiref.types import WSGIEnvironment

from service.runtime.replies import Handler, Reply

_OWN_FOLDERS = ("/v1/", "/docs/", "/static/")


def under_prefix(root_path: str, handler: Handler) -> Handler:
    """Links in answers carry the prefix. A request may come with it or without, so a proxy need not rewrite."""
    # Unless it could be the start of one of the service's own paths.
    is_removable = not f"{root_path}/".startswith(_OWN_FOLDERS)

    def mount(environ: WSGIEnvironment) -> Reply:
        environ["SCRIPT_NAME"] = root_path
        path = environ.get("PATH_INFO", "")
        if is_removable and path == root_path:
            # The page's links are relative, and resolve only from the folder.
            return Reply("308 Permanent Redirect", [("Location", f"{root_path}/"), ("Content-Length", "0")], b"", "/")
        # Not for the metrics, which a proxy that forwards the whole prefix would otherwise publish.
        if is_removable and path.startswith(f"{root_path}/") and path != f"{root_path}/metrics":
            environ["PATH_INFO"] = path.removeprefix(root_path)
        return handler(environ)

    return mount if root_path else handler
