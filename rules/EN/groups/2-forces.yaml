# 8.1.2: the force on each fastener, shared elastically, and its capacity at its own angle to the grain.
kinds: [fastener-group]
evidence: mechanics
topic: joints

rules:
  M_turning:
    title: {en: "Moment about the centroid, from x to y", fi: "Momentti painopisteen suhteen x:stä y:hyn"}
    unit: kNm
    signed: true
    cases:
      - {when: M == 0 or F_Ed == 0 or known(moment_sense), formula: M if i_sense == 1 else -M}
      - formula: M if i_sense == 1 else -M
        assumption:
          en: the moment on a group of fasteners may turn either way in relation to the forces
          fi: liitinryhmän momentti voi kiertää kumpaan tahansa suuntaan voimiin nähden
        advice: {en: "state `moment_sense: as-stated` if it turns from x to y", fi: "anna `moment_sense: as-stated`, jos se kiertää x:stä y:hyn"}
  k_turning:
    title: {en: Force from the moment per distance from the centroid, fi: Momentin aiheuttama voima etäisyysyksikköä kohti}
    unit: N/mm
    signed: true
    formula: M_turning / I_p if n > 1 else 0
  alpha_F_grain:
    title: {en: Angle from the grain to F, fi: Voiman F kulma syysuunnasta}
    unit: deg
    signed: true
    formula: angle_rows - theta_grain
  F_u_total:
    <<: &force {unit: kN, signed: true}
    title: {en: Force on the group along the grain, fi: Liitinryhmän voima syysuunnassa}
    formula: F * cos(alpha_F_grain) - V * sin(alpha_F_grain)
  F_v_total:
    <<: *force
    title: {en: Force on the group across the grain, fi: Liitinryhmän voima syysuuntaa vastaan}
    formula: F * sin(alpha_F_grain) + V * cos(alpha_F_grain)
  F_u_fasteners:
    <<: *force
    title: {en: Force on every fastener along the grain, fi: Liittimien voimat syysuunnassa}
    formula: F_u_total / n - k_turning * (v_fasteners - sum(v_fasteners) / n)
  F_v_fasteners:
    <<: *force
    title: {en: Force on every fastener across the grain, fi: Liittimien voimat syysuuntaa vastaan}
    formula: F_v_total / n + k_turning * (u_fasteners - sum(u_fasteners) / n)
  F_u_i: {<<: *force, formula: "item(F_u_fasteners, i_fastener)", title: {en: Force along the grain, fi: Voima syysuunnassa}}
  F_v_i: {<<: *force, formula: "item(F_v_fasteners, i_fastener)", title: {en: Force across the grain, fi: Voima syysuuntaa vastaan}}
  F_fastener:
    <<: &own {override: true, cite: {clause: 8.1.2}}
    title: {en: Force on the fastener, fi: Liittimen voima}
    formula: sqrt(F_u_i^2 + F_v_i^2)
  turn:  # Under a moment alone, a fastener at the centroid has only round-off, whose direction means nothing.
    <<: *own
    title: {en: Angle from F to the force on the fastener, fi: Voiman F ja liittimen voiman välinen kulma}
    formula: (0 if F_fastener < 0.001 [N] else 90 [deg] if F_u_i == 0 else atan(F_v_i / F_u_i)) - alpha_F_grain

  f_h_k:
    override: true
    when: grained and not thick_screw
    cite: {clause: 8.5.1.1, equation: "8.31"}
    evidence: secondary
    formula: f_h_0_k / (k_90 * sin(alpha)^2 + cos(alpha)^2)
  n_grain: {<<: *own, formula: per_row if grain_in_view else 1}
  F_v_Ed: {<<: *own, formula: F_fastener / planes * per_row / n_ef}
  u_lateral: {<<: *own, formula: F_v_Ed / F_v_Rd}
