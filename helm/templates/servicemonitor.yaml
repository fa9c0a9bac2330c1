{{- if .Values.serviceMonitor.enabled }}
apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  name: {{ include "linear-motion-api.fullname" . }}
  namespace: {{ .Release.Namespace | quote }}
  {{- $labels := include "linear-motion-api.labels" (list . "api") | fromYaml }}
  labels: {{- mergeOverwrite $labels .Values.serviceMonitor.labels | toYaml | nindent 4 }}
spec:
  selector:
    matchLabels: {{- include "linear-motion-api.selectorLabels" (list . "api") | nindent 6 }}
  endpoints:
    - port: http
      path: /metrics
      interval: {{ .Values.serviceMonitor.interval }}
{{- end }}
