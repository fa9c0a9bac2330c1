{{- if and .Values.redis.enabled .Values.redis.networkPolicy.enabled }}
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: {{ include "linear-motion-api.fullname" . }}-redis
  namespace: {{ .Release.Namespace | quote }}
  labels: {{- include "linear-motion-api.labels" (list . "redis") | nindent 4 }}
spec:
  podSelector:
    matchLabels: {{- include "linear-motion-api.selectorLabels" (list . "redis") | nindent 6 }}
  policyTypes: [Ingress, Egress]
  ingress:
    - ports:
        - {port: 6379, protocol: TCP}
      from:
        - podSelector:
            matchLabels: {{- include "linear-motion-api.selectorLabels" (list . "api") | nindent 14 }}
{{- end }}
