"""The OpenMM engine: custom forces, integrators, platforms, and replicas as Contexts."""
