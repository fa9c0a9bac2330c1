{{- if .Values.podDisruptionBudget.enabled }}
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: {{ include "linear-motion-api.fullname" . }}
  namespace: {{ .Release.Namespace | quote }}
  labels: {{- include "linear-motion-api.labels" (list . "api") | nindent 4 }}
spec:
  maxUnavailable: {{ .Values.podDisruptionBudget.maxUnavailable }}
  selector:
    matchLabels: {{- include "linear-motion-api.selectorLabels" (list . "api") | nindent 6 }}
{{- end }}
