{{- if .Values.networkPolicy.enabled }}
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: {{ include "linear-motion-api.fullname" . }}
  namespace: {{ .Release.Namespace | quote }}
  labels: {{- include "linear-motion-api.labels" (list . "api") | nindent 4 }}
spec:
  podSelector:
    matchLabels: {{- include "linear-motion-api.selectorLabels" (list . "api") | nindent 6 }}
  policyTypes: [Ingress, Egress]
  ingress:
    - ports:
        - {port: 8000, protocol: TCP}
      {{- with .Values.networkPolicy.ingressFrom }}
      from:
        {{- toYaml . | nindent 8 }}
        - podSelector:
            matchLabels: {{- include "linear-motion-api.selectorLabels" (list $ "test") | nindent 14 }}
      {{- end }}
  egress:
    {{- /* To any address, as a node-local DNS cache is not a pod that a selector could name. */}}
    - ports:
        - {port: 53, protocol: UDP}
        - {port: 53, protocol: TCP}
    {{- if .Values.redis.enabled }}
    - ports:
        - {port: 6379, protocol: TCP}
      to:
        - podSelector:
            matchLabels: {{- include "linear-motion-api.selectorLabels" (list . "redis") | nindent 14 }}
    {{- end }}
    {{- with .Values.networkPolicy.extraEgress }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
{{- end }}
