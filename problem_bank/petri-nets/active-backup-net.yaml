title: Active and backup computer as a Petri net
tags: [petri-net, standby, repair, safety, mttf]

parameters:
  standby: {one_of: [hot, warm, cold]}
  faults:
    one_of:
      - {name: rates, total: lambda_1 + lambda_2, detected: lambda_2, undetected: lambda_1}
      - {name: coverage, total: lambda, detected: c, undetected: 1 - c}

symbols:
  lambda_1: {means: the rate of undetected faults in the active computer, between: [1e-6, 9e-6]}
  lambda_2: {means: the rate of detected faults in the active computer, between: [1e-4, 9e-4]}
  lambda_w: {means: the failure rate of the waiting backup, between: [1e-5, 6e-5]}
  lambda: {means: the rate of faults in the active computer, between: [1e-4, 9e-4]}
  c: {means: the probability that a fault of the active computer is detected, between: [0.95, 0.99]}
  mu: {means: the rate of a repair or a recovery, between: [0.02, 0.1]}

statement: |
  A level crossing is controlled by an active computer with one backup. The stochastic Petri net shows the
  system in its initial marking. Timed transitions have one server, immediate transitions fire first, and an
  arc that ends in a circle inhibits its transition. The system works while `active` holds a token in a
  tangible marking.

  {% if faults.name == "rates" -%}
  - The active computer suffers undetected faults at the rate $\lambda_1$, and detected ones at the rate
    $\lambda_2$. A fault (`hit`) is classified at once, with these rates as the weights.
  {%- else -%}
  - The active computer suffers faults at the rate $\lambda$. A fault (`hit`) is classified at once: it is
    detected with the probability $c$, and undetected otherwise.
  {%- endif %}
  - After a detected fault the computer is `broken`. A backup takes over at once, if there is one.
  - After an undetected fault the system has `crashed`. Then nothing happens but the recovery of that
    computer, at the rate $\mu$, after which it is a backup.
  {% if standby == "cold" -%}
  - A waiting backup is switched off, and cannot fail.
  {%- elif standby == "warm" -%}
  - A waiting backup idles, and fails at the rate $\lambda_w$. It is then `broken`.
  {%- else -%}
  - A waiting backup runs too, and suffers faults as often as the active computer. Every fault in it is found
    at once, and leaves it `broken`.
  {%- endif %}
  - Broken computers are repaired one at a time, at the rate $\mu$, and become backups.
show: [net]

model:
  kind: petri-net
  places:
    active: {start: 1, means: Active computers}
    backup: {start: 1, means: Waiting backups}
    hit: {start: 0, means: Faults to classify}
    broken: {start: 0, means: Broken computers}
    crashed: {start: 0, means: Crashed computers}
  transitions:
    active_fails: {in: [active], out: [hit], rate: faults.total}
    backup_fails:
      only_if: standby != cold
      in: [backup]
      out: [broken]
      inhibit: [crashed]
      rate: "{{ 'lambda_w' if standby == 'warm' else faults.total }}"
    detected: {in: [hit], out: [broken], weight: faults.detected}
    undetected: {in: [hit], out: [crashed], weight: faults.undetected}
    take_over: {in: [backup], out: [active], inhibit: [active, hit, crashed], weight: 1}
    repair: {in: [broken], out: [backup], inhibit: [crashed], rate: mu}
    recover: {in: [crashed], out: [backup], rate: mu}
  working: active == 1
  unsafe: crashed > 0

parts:
  - ask: >-
      List the reachable markings, and draw the extended reachability graph. Mark which markings are
      vanishing.
    draw: extended-graph
    points: 2
  - ask: Remove the vanishing markings, and draw the reduced reachability graph with its rates.
    draw: reachability-graph
    points: 1
  - ask: Derive the mean time until the system first stops working.
    measure: mttf
    points: 2
  - ask: Work out that mean time for the given rates.
    measure: mttf
    answer: number
    points: 1
