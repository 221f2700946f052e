# Annex A for any places. Three blocks are tried for each fastener. The first holds all that pull the same way. The others
# are parts of it, so that a stray fastener does not lend its distance to a dense cluster.
kinds: [fastener-group]
evidence: mechanics
topic: joints

inputs:
  i_block:
    title: {en: "The block: whole, 1, inner, 2, or outer, 3", fi: "Pala: koko (1), sisempi (2) tai ulompi (3)"}
    derived: true
    rows: [forces]
    counts_to: n_blocks

rules:
  n_blocks: {formula: 3 if with_steel else 1, title: {en: Number of blocks tried, fi: Tarkistettavien palojen määrä}}
  pulling:  # A moment pulls only some of the fasteners towards the end. Round-off is no pull.
    title: {en: The fasteners that pull the same way, fi: Samaan suuntaan vetävät liittimet}
    formula: F_u_fasteners * F_u_i > 0.001 [N] * abs(F_u_i) or not other_fasteners
  r_fasteners:
    title: {en: Distances across the grain from the centroid, fi: Etäisyydet painopisteestä syysuuntaa vastaan}
    unit: mm
    formula: abs(v_fasteners - sum(v_fasteners) / n)
  in_block:
    title: {en: The fasteners of the block, fi: Palan liittimet}
    cases:
      - {when: i_block == 1, formula: pulling}
      - {when: i_block == 2, formula: "pulling and outboard and r_fasteners < item(r_fasteners, i_fastener) + 0.001 [mm]"}
      - formula: pulling and outboard and (v_fasteners - v_i) * (1 if v_i > sum(v_fasteners) / n else -1) > -0.001 [mm]
  v_block:
    title: {en: Their places across the grain, fi: Niiden sijainnit syysuuntaa vastaan}
    unit: mm
    signed: true
    formula: v_fasteners if in_block else v_i
  L_net_t:
    <<: &block {override: true, cite: {clause: A}}
    formula: max(max(v_block) - min(v_block) - (sum(1 if in_block and in_section else 0) - 1) * d, 0)
  L_net_v:
    <<: *block
    formula: 2 * max(max(a_ends if in_block else 0) - (sum(1 if in_block and dv_fasteners < d else 0) - 0.5) * d, 0)
  F_block:
    <<: *block
    evidence: unverified
    cases:
      - {when: i_block == 1, formula: sum(1 if pulling else 0) * abs(F_u_i)}
      - {when: L_net_t == 0, formula: 0}  # n_ef allows for a single row
      - formula: >-  # The fasteners outside the block carry what they can.
          max(0, min(abs(sum(F_u_fasteners if in_block else 0)),
          abs(sum(F_u_fasteners if pulling else 0)) - sum(1 if pulling and not in_block else 0) * planes * F_v_Rd))
  block_can_tear: {<<: *block, formula: "has_loaded_end and abs(F_u_i) > max(0.0002 * F_fastener, 0.001 [N])"}
