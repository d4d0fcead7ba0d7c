title: Fans that share a load
tags: [markov, load-sharing, laplace, mttf]

parameters:
  n: {one_of: [2, 3, 4]}
  law: {one_of: [square, cube, measured]}

symbols:
  lambda: {means: the failure rate of one fan while all fans work, between: [1e-5, 3e-5]}
  lambda_h: {means: the failure rate of one fan under the higher load, between: [7e-5, 1.5e-4]}
  t: {means: the time in service, one_of: [4380, 8760, 13140]}

statement: |
  A road tunnel is ventilated by {{ n | counted("identical fan") }}. The working fans share a fixed total
  load equally. The ventilation survives the failure of one fan, and fails with the second.

  While all fans work, each fails at the constant rate $\lambda$.
  {% if law == "measured" -%}
  After the first failure, {{ "the remaining fan" if n == 2 else "each remaining fan" }} carries a higher
  load, and fails at the constant rate $\lambda_h$.
  {%- else -%}
  The failure rate of a fan is proportional to the {{ law }} of the load that it carries at that moment, and
  does not depend on its age.
  {%- endif %}
  The fans affect each other through the load only. All work at $t = 0$, and nothing is repaired.

model:
  kind: markov
  variables:
    up: {start: n, means: Working fans}
  rules:
    - {when: up == n, set: {up: up - 1}, rate: n*lambda}
    - {only_if: law == square, when: up == n - 1, set: {up: up - 1}, rate: up*(n/up)^2*lambda}
    - {only_if: law == cube, when: up == n - 1, set: {up: up - 1}, rate: up*(n/up)^3*lambda}
    - {only_if: law == measured, when: up == n - 1, set: {up: up - 1}, rate: up*lambda_h}
  working: up >= n - 1

parts:
  - ask: Set up the Markov chain of the ventilation, and derive its reliability $R(t)$ from it.
    measure: reliability
    explain: >-
      The first failure comes at the rate ${{ n }}\lambda$. After it, {{ (n - 1) | counted("fan is", "fans are") }} left,
      {% if law == "measured" %}at the rate $\lambda_h${{ " each" if n > 2 else "" }}.
      {%- else %}and the load on {{ "it" if n == 2 else "each" }} has grown by the factor ${{ n }}/{{ n - 1 }}$. So
      {{ "it" if n == 2 else "each" }} fails at the rate $({{ n }}/{{ n - 1 }})^{{ 2 if law == "square" else 3 }}\lambda$.
      {%- endif %}
    points: 3
  - ask: Derive the mean time to failure of the ventilation.
    measure: mttf
    points: 1
  - ask: How likely is it that the ventilation still works at the given time?
    measure: reliability
    answer: number
    points: 1
  - ask: What reliability would an engineer predict who takes the rate of every fan to stay at $\lambda$?
    measure: reliability
    answer: number
    model:
      kind: blocks
      components:
        fan: {rate: lambda, copies: n}
      structure: {at_least: n - 1, of: [fan]}
    points: 1
