title: Processors and disks
tags: [hierarchy, markov, repair, availability]

parameters:
  p_all: {one_of: [2, 3]}
  d_all: {value: 5 - p_all}
  p_needed: {one_of: [1, 2]}
  d_needed: {one_of: [1, 2]}
  d_crew: {one_of: [1, 2]}
require: [p_needed < p_all, d_needed < d_all]

symbols:
  lambda_p: {means: the failure rate of one processor, between: [5e-4, 2e-3]}
  mu_p: {means: the repair rate of one processor, between: [0.04, 0.12]}
  lambda_d: {means: the failure rate of one disk, between: [2e-4, 9e-4]}
  mu_d: {means: the repair rate of one disk, between: [0.02, 0.06]}

statement: |
  A booking system has {{ p_all | counted("processor") }} and {{ d_all | counted("disk") }}. It works while
  **at least {{ p_needed | counted("processor") }}** and **at least {{ d_needed | counted("disk") }}** work.
  A processor fails at the constant rate $\lambda_p$, and a disk at $\lambda_d$. Failures are independent,
  and a unit that works keeps running, and can fail, even while the system is down.

  One technician repairs only processors, one at a time, at the constant rate $\mu_p$.
  {% if d_crew == 1 -%}
  Another repairs only disks, one at a time, at the constant rate $\mu_d$.
  {%- else -%}
  Two others repair only disks. Each of them repairs one disk at a time, at the constant rate $\mu_d$, and
  they never work on the same one.
  {%- endif %}
  Failures are found at once, and a repaired unit goes back into service at once.

model:
  kind: blocks
  components:
    processors:
      model: &processors
        kind: markov
        variables:
          up: {start: p_all, means: Working processors}
        rules:
          - {when: up > 0, set: {up: up - 1}, rate: up*lambda_p}
          - {when: up < p_all, set: {up: up + 1}, rate: mu_p}
        working: up >= p_needed
    disks:
      model: &disks
        kind: markov
        variables:
          up: {start: d_all, means: Working disks}
        rules:
          - {when: up > 0, set: {up: up - 1}, rate: up*lambda_d}
          - {when: up < d_all, set: {up: up + 1}, rate: "min(d_all - up, d_crew)*mu_d"}
        working: up >= d_needed
  structure: {series: [processors, disks]}

parts:
  - ask: Derive the steady-state probability that enough processors work.
    measure: steady-availability
    model: *processors
    points: 2
  - ask: Derive the steady-state probability that enough disks work.
    measure: steady-availability
    model: *disks
    points: 2
  - ask: Give the steady-state availability of the whole system.
    measure: steady-availability
    points: 1
  - ask: Work out that availability for the given rates.
    measure: steady-availability
    answer: number
    points: 1
