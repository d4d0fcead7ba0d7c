title: Hot standby
tags: [blocks, standby, mttf]

parameters:
  n: {one_of: [2, 3, 4]}
  switching: {one_of: [none, shared, each]}
# Four modules with switches would give formulas of three times the length.
require: [n < 4 or switching == none]

symbols:
  lambda: {means: the failure rate of one module, between: [2e-5, 9e-5]}
  lambda_s: {means: the failure rate of a switch, between: [1e-6, 8e-6]}
  t: {means: the time in service, one_of: [4380, 8760, 17520]}

statement: |
  The controller of a wind turbine has {{ n | counted("identical module") }} in hot standby: they
  run from the start, and one is enough. Each module fails at the constant rate $\lambda$.
  {% if switching == "none" -%}
  The change from a failed module to a working one is instant, and never fails.
  {%- elif switching == "shared" -%}
  The output of every module passes through one common switch, which picks a working module at once.
  The switch fails at the constant rate $\lambda_s$, and then no output gets through.
  {%- else -%}
  Each module reaches the turbine through a switch of its own, which fails at the constant rate
  $\lambda_s$. A module whose switch has failed is of no use.
  {%- endif %}
  Failures are independent, everything works at $t = 0$, and nothing is repaired.

model:
  kind: blocks
  components:
    module: {rate: lambda, copies: n}
    switch: {rate: lambda_s, copies: "{{ n if switching == 'each' else 1 }}"}
  structure:
    series:
      - {only_if: switching != each, parallel: [module]}
      - {only_if: switching == shared, series: [switch]}
      - only_if: switching == each
        parallel:
          - series: [module1, switch1]
          - series: [module2, switch2]
          - {only_if: n > 2, series: [module3, switch3]}

parts:
  - ask: Derive the reliability $R(t)$ of the controller.
    measure: reliability
    points: 3
  - ask: Derive its mean time to failure.
    measure: mttf
    points: 2
  - ask: How likely is it that the controller still works at the given time?
    measure: reliability
    answer: number
    points: 1
