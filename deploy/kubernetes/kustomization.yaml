# kubectl apply -k deploy/kubernetes
# It needs KEDA, a PostgreSQL and a Kafka of your own, and the Secret that docs/operations.md describes.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - api.yaml
  - worker.yaml
  - autoscaling.yaml
patches:
  - path: pod.patch.yaml
    target:
      kind: Deployment
images:
  - name: cartage
    newTag: 0.2.0
configMapGenerator:
  - name: cartage
    envs:
      - settings.env
