{{- if .Values.redis.enabled }}
apiVersion: v1
kind: Service
metadata:
  name: {{ include "linear-motion-api.fullname" . }}-redis
  namespace: {{ .Release.Namespace | quote }}
  labels: {{- include "linear-motion-api.labels" (list . "redis") | nindent 4 }}
spec:
  selector: {{- include "linear-motion-api.selectorLabels" (list . "redis") | nindent 4 }}
  ports:
    - {name: redis, port: 6379, targetPort: redis}
{{- end }}
