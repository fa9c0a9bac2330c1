apiVersion: v1
kind: Pod
metadata:
  name: {{ include "linear-motion-api.fullname" . }}-test
  namespace: {{ .Release.Namespace | quote }}
  labels: {{- include "linear-motion-api.labels" (list . "test") | nindent 4 }}
  annotations:
    helm.sh/hook: test
    helm.sh/hook-delete-policy: before-hook-creation
spec:
  {{- include "linear-motion-api.podSettings" (list . .Values) | nindent 2 }}
  restartPolicy: Never
  containers:
    - name: test
      {{- include "linear-motion-api.image" (list .Values.image .Chart.AppVersion) | nindent 6 }}
      env:
        - {name: SERVICE_URL, value: "http://{{ include "linear-motion-api.fullname" . }}:{{ int .Values.service.port }}"}
        {{- include "linear-motion-api.apiKeysEnv" . | nindent 8 }}
      command:
        - python3
        - -c
        - |
          import json, os, urllib.request

          keys = os.getenv("API_KEYS", "").replace(",", " ").split()
          request = urllib.request.Request(
              os.environ["SERVICE_URL"] + "/v1/parts?limit=1", headers={"X-API-Key": keys[0]} if keys else {}
          )
          with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=30) as reply:
              print("The service listed", json.load(reply)["items"][0]["part_number"])
      securityContext: {{- toYaml .Values.securityContext | nindent 8 }}
      resources:
        requests: {cpu: 50m, memory: 32Mi}
        limits: {memory: 128Mi}
