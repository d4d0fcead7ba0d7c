title: A folder of format 1
seed: format-1
problems: [unit.yaml, pair.yaml]
