{{- if .Values.ingress.enabled }}
{{- $root := default "" .Values.config.rootPath | trimSuffix "/" }}
{{- /* Every route but /metrics. Some controllers refuse a dot in an Exact or Prefix path. */}}
{{- $public := list
  (dict "path" (print $root "/") "pathType" "Exact")
  (dict "path" (print $root "/v1") "pathType" "Prefix")
  (dict "path" (print $root "/docs") "pathType" "Prefix")
  (dict "path" (print $root "/static") "pathType" "Prefix")
  (dict "path" (print $root "/healthz") "pathType" "Exact")
  (dict "path" (print $root "/readyz") "pathType" "Exact")
  (dict "path" (print $root "/openapi.json") "pathType" "ImplementationSpecific")
  (dict "path" (print $root "/openapi.yaml") "pathType" "ImplementationSpecific")
}}
{{- if $root }}
{{- $public = append $public (dict "path" $root "pathType" "Exact") }}
{{- end }}
{{- /* The two nginx controllers stop at 1 MiB and 60 s, but a bill may have 10 MiB and wait its turn. */}}
{{- $limits := dict
  "nginx.ingress.kubernetes.io/proxy-body-size" "11m"
  "nginx.ingress.kubernetes.io/proxy-read-timeout" "300"
  "nginx.org/client-max-body-size" "11m"
  "nginx.org/proxy-read-timeout" "300s"
}}
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: {{ include "linear-motion-api.fullname" . }}
  namespace: {{ .Release.Namespace | quote }}
  labels: {{- include "linear-motion-api.labels" (list . "api") | nindent 4 }}
  annotations: {{- mergeOverwrite $limits (default dict .Values.ingress.annotations) | toYaml | nindent 4 }}
spec:
  {{- with .Values.ingress.className }}
  ingressClassName: {{ quote . }}
  {{- end }}
  {{- with .Values.ingress.tls }}
  tls: {{- toYaml . | nindent 4 }}
  {{- end }}
  rules:
    {{- range .Values.ingress.hosts }}
    - host: {{ quote .host }}
      http:
        paths:
          {{- if and (not .paths) (regexMatch "^/(v1|docs|static)(/|$)" $root) }}
          {{- fail "a config.rootPath under /v1, /docs or /static needs ingress paths of your own, and a rewrite rule" }}
          {{- end }}
          {{- range default $public .paths }}
          - path: {{ quote .path }}
            pathType: {{ .pathType }}
            backend:
              service:
                name: {{ include "linear-motion-api.fullname" $ }}
                port: {name: http}
          {{- end }}
    {{- end }}
{{- end }}
