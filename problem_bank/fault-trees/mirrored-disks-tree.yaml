title: Fault tree of a file server
tags: [fault-tree, storage, cut-sets]

parameters:
  disks: {one_of: [2, 3]}
  computers: {one_of: [1, 2]}
  interfaces: {one_of: [single, either, own]}
# At most six basic events.
require: [disks == 2 or interfaces == single or (interfaces == either and computers == 1)]

symbols:
  lambda_c: {means: the failure rate of one computer, between: [5e-6, 2e-5]}
  lambda_i: {means: the failure rate of one interface, between: [5e-6, 2e-5]}
  lambda_d: {means: the failure rate of one disk, between: [3e-5, 1.5e-4]}
  t: {means: the service time, one_of: [4380, 8760, 13140]}

statement: |
  The file server of a hospital has {{ computers | counted("computer") }} and
  {{ disks | counted("mirrored disk") }}. Every disk holds all of the data, so the server works while a
  working computer can reach a working disk.
  {% if interfaces == "single" -%}
  All disks are reached through one interface.
  {%- elif interfaces == "either" -%}
  There are two interfaces. Each of them reaches all disks, so either one is enough.
  {%- else -%}
  Each disk has an interface of its own, with the same number, and is reached through that one only.
  {%- endif %}
  {% if computers == 2 -%}
  Both computers are connected to {{ "the interface" if interfaces == "single" else "both interfaces" }}.
  {%- endif %}

  A computer fails at the constant rate $\lambda_c$, an interface at $\lambda_i$ and a disk at $\lambda_d$.
  All units run from $t = 0$, they fail independently, and nothing is repaired.

model:
  kind: fault-tree
  events:
    computer: {rate: lambda_c, copies: computers}
    interface: {rate: lambda_i, copies: "{{ 1 if interfaces == 'single' else 2 }}"}
    disk: {rate: lambda_d, copies: disks}
  gates:
    storage:
      and:
        - {only_if: interfaces != own, and: [disk]}
        - {only_if: interfaces == own, or: [interface1, disk1]}
        - {only_if: interfaces == own, or: [interface2, disk2]}
  top:
    or:
      - and: [computer]
      - {only_if: interfaces != own, and: [interface]}
      - storage

parts:
  - ask: Draw the fault tree for the top event “the server has failed”.
    draw: fault-tree
    points: 2
  - ask: List its minimal cut sets.
    measure: cut-sets
    points: 1
  - ask: Derive the probability $F(t)$ that the top event has occurred by the time $t$.
    measure: unreliability
    points: 2
  - ask: Work out that probability for the given service time.
    measure: unreliability
    answer: number
    points: 1
