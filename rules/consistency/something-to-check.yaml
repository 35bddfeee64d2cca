item: K1
title: A system to check
scope: filing
requirement: The filing must describe at least one sump or ejector.
instruction: Describe each sump or ejector in the job.
if_unstated: ask
require: given(systems)
correction: Describe each sump or ejector in the job.
examples:
  - name: one system is enough
    given: {systems: [{id: SE-1}]}
    expect: pass
  - name: an empty list is not stated
    given: {systems: []}
    expect: {missing: [systems]}
