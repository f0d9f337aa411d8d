apiVersion: apps/v1
kind: Deployment
metadata:
  name: cartage-worker
spec:
  # autoscaling.yaml sets the replicas.
  selector:
    matchLabels:
      app.kubernetes.io/name: cartage-worker
  template:
    metadata:
      labels:
        app.kubernetes.io/name: cartage-worker
    spec:
      containers:
        - name: cartage
          env:
            - name: CARTAGE_ROLE
              value: worker
            # Without a CPU limit, Java counts all of the node's cores.
            - name: CARTAGE_WORKER_THREADS
              value: "2"
          resources:
            requests:
              cpu: "2"
              memory: 2Gi
            limits:
              memory: 2Gi
