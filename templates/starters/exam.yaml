# An exam. Make its sheets with: exgen generate THIS-FILE --roster class.csv
title: Dependable Systems

# Each student's variant follows from this word and their id. Keep it to yourself.
seed: change-me

instructions: |
  Give each formula in the problem's own symbols. One year is 8760 hours.

# Names come from the bank (see exgen list). A path such as my-problem.yaml starts at this file.
problems:
  - hot-standby
  - problem: tmr-repair
    pin: {n: 3}            # every student gets three modules
    points: 8              # the parts are scaled to this total
  - one_of: [mirrored-disks, safety-chain]   # each student gets one of these
    points: 6

# paper: letter            # the default is a4
# folders: [my-problems]   # searched for names before the bank
# grading: {partial_credit: true, follow_through: true}
