title: A pool of hot and cold spares with repair
tags: [markov, standby, repair, availability, matrix]

parameters:
  hot: {one_of: [1, 2]}
  cold: {one_of: [2, 3]}
  crew: {one_of: [1, 2]}
# Five states with two technicians would give a formula of twice the length.
require: [cold == 2 or crew == 1]

symbols:
  lambda: {means: the failure rate of one running computer, between: [1e-3, 4e-3]}
  mu: {means: the repair rate of one technician, between: [0.02, 0.05]}

statement: |
  A rolling mill is controlled by a pool of {{ (1 + hot + cold) | counted("identical computer") }}: one
  primary, {{ hot | counted("hot spare") }} and {{ cold | counted("cold spare") }}. The primary and
  {{ "the hot spare" if hot == 1 else "the hot spares" }} run and check each other. Each running computer
  fails at the constant rate $\lambda$, independently of the others. A computer that is switched off, such
  as a cold spare, cannot fail.

  When the primary fails, a hot spare takes its place. After any failure, a cold spare is switched on as a
  new hot spare if one is left. These changes are instant and never fail. The checks need
  {{ (1 + hot) | counted("running computer") }}, so while only
  {{ hot | counted("sound computer is", "sound computers are") }} left, the system is down and all computers
  are switched off.

  {% if crew == 1 -%}
  One technician repairs the failed computers one at a time, at the constant rate $\mu$.
  {%- else -%}
  There are two technicians. Each repairs one failed computer at a time, at the constant rate $\mu$, and
  they never work on the same one.
  {%- endif %}
  A repaired computer restarts the system at once if that is down, and otherwise becomes a cold spare.

model:
  kind: markov
  variables:
    good: {start: 1 + hot + cold, means: Sound computers}
  rules:
    - {when: good > hot, set: {good: good - 1}, rate: (1 + hot)*lambda}
    - {when: good < 1 + hot + cold, set: {good: good + 1}, rate: "min(1 + hot + cold - good, crew)*mu"}
  working: good > hot

parts:
  - ask: Write down the generator matrix $Q$ of the Markov chain.
    measure: generator
    points: 2
  - ask: Derive the steady-state availability of the system.
    measure: steady-availability
    points: 3
  - ask: Work out the steady-state availability for the given rates.
    measure: steady-availability
    answer: number
    points: 1
