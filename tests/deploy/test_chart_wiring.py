"""The rendered resources select, admit and point at what they should."""

import pytest
import yaml

from service.runtime.server import GRACEFUL_TIMEOUT
from tests.support.helm import EVERYTHING_ON
from tests.support.servers import ROOT


def test_each_selector_matches_the_pods_of_its_own_component_alone(helm, everything):
    other_release = helm.render(EVERYTHING_ON, "other")
    spread = everything.pods["api"]["spec"]["topologySpreadConstraints"][0]
    selectors = [("api", spread["labelSelector"]), ("api", everything.one("PodDisruptionBudget")["spec"]["selector"])]
    for component in ("api", "redis"):
        selectors += [
            (component, everything.one("Deployment", component)["spec"]["selector"]),
            (component, everything.one("NetworkPolicy", component)["spec"]["podSelector"]),
            (component, {"matchLabels": everything.one("Service", component)["spec"]["selector"]}),
        ]
    for component, selector in selectors:
        assert everything.selected(selector["matchLabels"]) == {component}
        assert not other_release.selected(selector["matchLabels"])


@pytest.mark.parametrize("component", ["api", "redis", "test"])
def test_every_pod_meets_the_restricted_standard_on_a_read_only_root(manifests, component):
    pod, container = manifests.pods[component]["spec"], manifests.container(component)
    context = pod["securityContext"] | container["securityContext"]
    assert context.pop("runAsUser") > 0
    assert context.pop("runAsGroup") > 0
    assert context == {
        "runAsNonRoot": True,
        "seccompProfile": {"type": "RuntimeDefault"},
        "allowPrivilegeEscalation": False,
        "readOnlyRootFilesystem": True,
        "capabilities": {"drop": ["ALL"]},
    }
    assert pod["automountServiceAccountToken"] is False
    assert container["resources"]["limits"]["memory"]


def test_the_api_can_write_to_tmp(manifests):
    [name] = (mount["name"] for mount in manifests.container()["volumeMounts"] if mount["mountPath"] == "/tmp")
    [volume] = (volume for volume in manifests.pods["api"]["spec"]["volumes"] if volume["name"] == name)
    assert "emptyDir" in volume


@pytest.mark.parametrize("component", ["api", "redis"])
def test_each_service_targets_a_port_of_its_container(manifests, component):
    [offered] = manifests.one("Service", component)["spec"]["ports"]
    assert [port["name"] for port in manifests.container(component)["ports"]] == [offered["targetPort"]]


def test_the_grace_period_outlasts_the_pause_and_the_drain(manifests):
    program, pause = manifests.container()["lifecycle"]["preStop"]["exec"]["command"]
    assert program == "sleep"
    assert manifests.pods["api"]["spec"]["terminationGracePeriodSeconds"] > int(pause) + GRACEFUL_TIMEOUT


def test_the_autoscaler_alone_sets_the_replicas_when_it_is_on(default, everything):
    deployment = everything.one("Deployment")
    assert default.one("Deployment")["spec"]["replicas"] == 2
    assert "replicas" not in deployment["spec"]
    assert everything.one("HorizontalPodAutoscaler")["spec"]["scaleTargetRef"] == {
        "apiVersion": "apps/v1",
        "kind": "Deployment",
        "name": deployment["metadata"]["name"],
    }


def allowed(manifests, component, direction):
    """A policy's rules as (peer, protocol, port), where a peer is a component, `outside` or `any`."""
    policy = manifests.one("NetworkPolicy", component)["spec"]
    assert direction.title() in policy["policyTypes"]
    found = set()
    for rule in policy.get(direction, ()):
        peers = [peer["podSelector"]["matchLabels"] for peer in rule.get("from", rule.get("to", ()))]
        names = {name for labels in peers for name in manifests.selected(labels) or {"outside"}} or {"any"}
        found |= {(name, port.get("protocol", "TCP"), port["port"]) for name in names for port in rule["ports"]}
    return found


def test_only_the_api_reaches_redis_and_redis_reaches_nothing(manifests):
    assert allowed(manifests, "redis", "ingress") == {("api", "TCP", 6379)}
    assert allowed(manifests, "redis", "egress") == set()


def test_the_api_admits_its_listed_peers_and_the_test_pod(everything):
    assert allowed(everything, "api", "ingress") == {("outside", "TCP", 8000), ("test", "TCP", 8000)}


def test_the_api_reaches_only_dns_redis_and_what_was_added(everything):
    dns = {("any", "UDP", 53), ("any", "TCP", 53)}
    assert allowed(everything, "api", "egress") == dns | {("redis", "TCP", 6379), ("any", "TCP", 6380)}


def test_with_no_peers_listed_anyone_reaches_the_http_port(helm):
    assert allowed(helm.render({"networkPolicy": {"enabled": True}}), "api", "ingress") == {("any", "TCP", 8000)}


def test_the_default_ingress_paths_reach_every_route_but_metrics(everything):
    paths = everything.one("Ingress")["spec"]["rules"][0]["http"]["paths"]

    def is_routed(url):
        return any(
            url == each["path"] or (each["pathType"] != "Exact" and url.startswith(each["path"].rstrip("/") + "/"))
            for each in paths
        )

    routes = set(yaml.safe_load((ROOT / "openapi.yaml").read_bytes())["paths"])
    routes |= {"/", "/docs", "/docs/swagger-ui.css", "/static/docs.js", "/openapi.json", "/openapi.yaml", "/metrics"}
    assert {route for route in routes if not is_routed(route)} == {"/metrics"}
    service = everything.one("Service")
    backend = {"name": service["metadata"]["name"], "port": {"name": service["spec"]["ports"][0]["name"]}}
    assert all(each["backend"]["service"] == backend for each in paths)
