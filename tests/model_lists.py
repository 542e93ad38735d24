from openmm_minimal.models import MODELS, load_model

TORSION_MODELS = [name for name in MODELS if load_model(name).family == "torsion"]
