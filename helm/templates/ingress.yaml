{{- if .Values.ingress.enabled }}
{{- /* Every route but /metrics. Some controllers refuse a dot in an Exact or Prefix path. */}}
{{- $public := list
  (dict "path" "/" "pathType" "Exact")
  (dict "path" "/v1" "pathType" "Prefix")
  (dict "path" "/docs" "pathType" "Prefix")
  (dict "path" "/static" "pathType" "Prefix")
  (dict "path" "/healthz" "pathType" "Exact")
  (dict "path" "/readyz" "pathType" "Exact")
  (dict "path" "/openapi.json" "pathType" "ImplementationSpecific")
  (dict "path" "/openapi.yaml" "pathType" "ImplementationSpecific")
}}
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: {{ include "linear-motion-api.fullname" . }}
  namespace: {{ .Release.Namespace | quote }}
  labels: {{- include "linear-motion-api.labels" (list . "api") | nindent 4 }}
  {{- with .Values.ingress.annotations }}
  annotations: {{- toYaml . | nindent 4 }}
  {{- end }}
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
