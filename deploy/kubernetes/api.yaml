apiVersion: apps/v1
kind: Deployment
metadata:
  name: cartage-api
spec:
  replicas: 2
  selector:
    matchLabels:
      app.kubernetes.io/name: cartage-api
  template:
    metadata:
      labels:
        app.kubernetes.io/name: cartage-api
    spec:
      containers:
        - name: cartage
          env:
            - name: CARTAGE_ROLE
              value: api
            # Time for the Service to stop sending requests to a pod that is ending.
            - name: QUARKUS_SHUTDOWN_DELAY
              value: 5s
          resources:
            requests:
              cpu: "1"
              memory: 2Gi
            limits:
              memory: 2Gi
---
apiVersion: v1
kind: Service
metadata:
  name: cartage
spec:
  selector:
    app.kubernetes.io/name: cartage-api
  ports:
    - name: http
      port: 80
      targetPort: http
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: cartage-api
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: cartage-api
