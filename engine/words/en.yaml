# All that Kantava says in English. The packs hold the titles and texts of their own rules.

# Statuses
pass: pass
fail: fail
incomplete: incomplete
out-of-scope: out-of-scope
waived: waived
not-applicable: not-applicable
waived_else: waived (else {})
verdict_pass: Every check that was made passes.
verdict_fail: At least one check fails.
verdict_incomplete: No check fails, but not all could be made.
verdict_out-of-scope: No check fails, but some lie beyond the limits of their method.
verdict_waived: The checks pass, except those that the model waives.
verdict_not-applicable: No element was checked.

# Values
decimal_mark: .
separator: ', '
unknown: unknown
unbounded: unbounded
'true': 'true'
'false': 'false'
'yes': 'yes'
'no': 'no'
none: none
table: table {}
of: ' of {}'
in: in {}
site: site
tally: '{count} {status}'

# Headings
report: Calculation report
element: Element
elements: Elements
kind: Kind
status: Status
check: Check
checks: Checks
check_id: Check id
governing_check: Governing check
use: Use
utilisation: Utilisation
combination: Combination
document: Document
clause: Clause
equation: Equation
packs: Packs
pack: Pack
title: Title
edition: Edition
hash: SHA-256
project: Project
model: Model
program: Program
result: Result
contents: Contents
findings: Remarks
topic: Topic
remark: Remark
inputs: Input data
loads: Loads
the_loads: The loads
the_element: The element
of_element: Element {}
of_action: Action {}
designed_by: Designed by
checked_by: Checked by
date: Date
signature: Signature
page: Page
caution: Kantava supports an engineer's judgement and does not replace it. Only what the model describes is checked. The shipped rules come from published calculations and secondary sources, not from the text of the standards.
shown_summary: This summary holds no calculations.
shown_governing: Every check that applies has a line. Derived in full are each element's governing check, and any check that does not pass or has a claim that differs.
shown_all: Every check that applies is derived in full.
shown_some: Only {} of the {} elements have a page; the verdicts and remarks cover all.
filter: Filter by name, section or check
all_statuses: All statuses
filtered: Showing {} of {} elements
top: Back to the table

# What the reader must know
failures: Failures
incomplete_checks: Incomplete checks
missing: Missing
out_of_scope: Out of scope
claims_differ: Claims that differ
claims_unchecked: Claims that could not be checked
waivers: Waived
given: Given in place of computed values
assumptions: Assumptions
unverified: Unverified rules and values
forbidden: Rules that a product forbids
not_checked: Not checked
left_out_blocking: Left out of the tables, so the audit is incomplete
left_out: Left out of the tables
all_elements: all elements
and_more: '{} and {} more'
more: '... and {} more'
elsewhere: all are in the JSON and CSV outputs
first_at: 'first at '
then: '; then '
claimed: ' claimed {}, computed {}'
claimed_only: ' claimed {}, but not computed'
claim_agrees: Claim agrees
claim_differs: Claim differs
claim_unchecked: Claim unchecked
upstream: ' (the farthest upstream)'
claims_tally: 'Claims: {} agree, {} differ.'
claims_tally_unchecked: 'Claims: {} agree, {} differ, {} could not be checked.'
with_not_checked: '{}, {} not checked'

# Derivations
origin_input: from the model
origin_default: ASSUMED
origin_analysis: from the analysis
origin_given: GIVEN in the model
origin_missing: MISSING
mark_unverified: UNVERIFIED
note_missing: Missing
note_out_of_scope: Out of scope
note_forbidden: Forbidden
note_assumptions: Assumed
waiver: Waiver
governing_combination: Governing combination
at: ', at x = {}'
largest: the largest {} {}
within_combination: in the combination
within_place: at this place, in any combination
within_element: in the element, in any combination
peak: largest
largest_here: the largest value {}
requirement: Requirement
since: since
replaces: replaces
replaces_rule: replaces the rule
in_units: with
unit_of: ' in {}'
not_stated: not stated
if: if
else: otherwise
and: and
or: or
not: not
known: known

# Drawings
section: Cross-section, in mm
fasteners: Layout of the fasteners, in mm
design_forces: Design loads and forces
service_loads: Service loads and instantaneous deflection
moment: Moment
shear: Shear
axial: Axial force
deflection: Deflection

# Frames
frame: Frame {}
frame_utilisation: 'Frame {}: utilisation'
frame_envelope: 'Frame {}: envelope of {} [{}]'
unrated: not rated
load_at: at {}
frame_loads: Characteristic loads
action: Action
value: Value
direction: Direction
acts_on: 'On'
load_width: width {}
load_start: from {}
load_end: to {}
projected: on the projection
reactions: Ultimate reactions, in kN and kNm
support: Support
reaction: Reaction
least: Least
greatest: Greatest

# Combinations and methods
no_actions: The model declares no actions.
ultimate: Ultimate
equilibrium: Static equilibrium
characteristic: Characteristic
frequent: Frequent
quasi-permanent: Quasi-permanent
listed: listed in the model
combinations_lacking: 'Incomplete: some combinations are left out for want of {}'
audited_by: '{}, which the model audits by {}'
no_method: no known method
every_method: Every method

# Verifying and comparing traces
recomputed: Recomputed {} steps of {} checks from their own formulas and values.
taken_as_inputs: '{} values from an analysis, such as forces, count as inputs: the trace has no formulas for them.'
without_steps: '{} checks were saved without their steps, and could not be recomputed.'
unread: '{} entries of vectors were passed over: the checks do not read them, so their sources were not saved.'
discrepancies: Discrepancies
should_be: the trace has {}, but it should be {}
at_least: at least {}
cannot_recompute: 'cannot be recomputed: {}'
condition_false: 'its condition does not hold: {}'
matches: matches its hash
has_changed: has CHANGED
not_found: was not found, so its hash was not compared; name the model with --model
audited_again: A new audit of the model gives the same trace, inputs and forces included.
new_audit: against a new audit, {}
verified: The trace is consistent.
verified_partly: The trace was verified only in part.
not_verified: The trace is NOT verified.
changed: changed
absent: absent
rule: rule
input: input
applies_if: the check applies only if {}
no_cause: the saved steps do not show why
verdicts_changed: 'Verdicts that changed: {}.'
only_moved: 'Checks with another utilisation but the same verdict: {}.'

# Verdicts
no_forces: it has no forces or loads for the ordinary checks
no_check: no check applies to it
override_skipped: The override in pack {} reads a symbol that this kind lacks, and was not applied
name_idle: Pack {pack} forbids or keeps {name}, but no rule has that name or label, so it had no effect
no_rows_with: it has no rows with {}
limit_of_scope: A limit of the method's scope
value_uncovered: no rule covers this case
value_undefined: its formula has no value for these inputs
implausible: is outside the plausible range of {} to {}; check its unit
far_from_rule: is over {} times above or below what its rule gives; check its unit
shared_meaning: is shared with {}, whose kind means something else by this key; state it on this element alone
falls_back: '{name}: the pack {pack} does not settle it, so the recommended value is used'
only_in_pack: only the pack {} has a rule for it

# Loads and their factors
only_listed: only the combinations that the model lists are checked, with their factors as they stand
factor_title: Factor in the combination
beam_load_line: Line load of {action}, from {start} to {end} mm
beam_load_area: Area load of {action}, from {start} to {end} mm
beam_load_point: Point load of {action}, at {start} mm
beam_load_moment: Moment of {action}, at {start} mm
beam_load_axial: Axial load of {action}, at {start} mm
beam_load_width: Width that it acts on
beam_load_eccentricity: Its eccentricity
characteristic_value: '{title}, characteristic value of {action}'
on_span: '{} on span {}'
concentrated_at: '{symbol} at {share} L'
concentrated_in_span: '{symbol} at {share} L of span {span}'
concentrated_on_member: '{symbol} on {member} at {x} mm'
concentrated_on_node: '{symbol} on {node}'
lighter_slopes: lighter on slopes facing {direction}
in_valleys: drifted along {axis} into the valleys
on_no_span: '{} on no span'
simply_supported: the supports are hinges

# Forces that pass between elements
link_sent: Sent by {sender} to {receiver}, as its {column}
link_read: Read by {sender} from {receiver}, as its {column}
link_no_forces: it has no forces or loads to pass on
link_several: it gets forces from {}, and it is not known whether they act together
link_name_once: name a separate element for each, or state their sum as its own forces
link_flag: '; write `{}: true` if it stands for separate places built alike'
link_apart: the element's own forces and those from {} are checked apart, and not added

# Loads that travel
lifting: '{} lifting'
spacing_of: Spacing of {sender}
reaction_of: Reaction of {sender} at its support {support}, under {action}
reaction_lifting: Reaction of {sender} at its support {support}, from the part of {action} that lifts it
reaction_as_load: Its load here, of {action}
reaction_unknown: the reaction of {sender} at its support {support} is not known
reaction_unknown_hint: complete that element first
reaction_out_of_scope: the reaction of {sender} at its support {support} is out of scope
reaction_out_of_scope_hint: mend that element first
reaction_has_moment: the support {support} of {sender} also takes a moment, which a load cannot carry
reaction_has_moment_hint: hinge that support, or model both in one frame
reaction_has_thrust: the support {support} of {sender} is also pushed sideways by the permanent load, and nothing takes that
reaction_has_thrust_hint: 'tie the frame and make that support a roller, or let an element take `component: X` of the reaction'
reaction_is_sideways: the support {support} of {sender} is a horizontal one, and nothing takes its axial reaction
reaction_is_sideways_hint: 'for the load down a vertical member, write `support: base`'
reaction_presses: a reaction that presses its support pushes on the element that takes it, and one that lifts its support pulls
reaction_presses_hint: "write `times: -1` if the sender hangs from this"
senders_few: few of {sender} stand on a span of {receiver}, and one at the worst place may give more than there is to spare
senders_few_hint: "place each of them with `as: point`"
spacings_differ: "{receiver} has a wider `spacing` than {sender}, and may fail if it carries more than one"
spacings_differ_hint: say under `times` how many it carries
contact_beyond_sender: the contact is larger than the end of {sender}, and may fail at that size
contact_beyond_sender_hint: state the true contact; if a plate spreads the load, check that apart and waive this
contact_beyond_receiver: the contact at the support is larger than the end of {receiver}, and may fail at that size
contact_beyond_receiver_hint: state the true `support_length`, or widen the post; if a plate spreads the load, check that apart and waive this
places_too_many: the concentrated load of the senders may govern, but the frame has too many places for it
places_too_many_hint: check the members as beams, and type the imposed load in the frame
load_of_another_action: "{} is wind, but one of its loads is the snow on the roof"
load_of_another_action_hint: give the load its own action
load_at_another_pitch: a load of {} is greater at the member's own slope than at `building.roof_pitch`
load_at_another_pitch_hint: correct the pitch; or type this load, or put this roof in a model of its own
pressure_without_direction: a load of {} has no `direction`, so it acts straight down on a post or a slope
pressure_without_direction_hint: state it, as `normal` or `+X`
pressure_from_indoors: a load of {} is `normal` on a post at the frame's +X side, where that presses from indoors
pressure_from_indoors_hint: "write `direction: -X`"
reaction_into_support: a reaction with {} acts across this vertical member at its support, where it loads nothing
reaction_into_support_hint: "for a load down the member, write `as: axial`"
support_moment: '{}, moment in kNm'
reaction_has_overturning: the base of {sender} also has a shear force and a moment, and nothing takes those
reaction_has_overturning_hint: 'stand it on a wall with `as: storey`; or type its loads on what is under it'
lengths_differ: '{receiver} is not as long as {sender}, which stands on it'
lengths_differ_hint: split the longer wall, or type the loads `q`, `F` and `M` that it takes
storeys_opposed: '{} pushes this storey one way and those above it the other'
storeys_opposed_hint: give its `F` the same sign on every storey
piers_above: '{sender} bears on its piers, and {receiver} may fail under the most loaded of them'
piers_above_hint: line up the openings; or model the piers as walls of their own, or type their loads
reactions_first_order: the reactions that a frame passes on are of first order, and without the imperfection
load_path: Load path
untaken: Reactions that no element takes
load_path_figure: The way of the loads, with the support that each arrow leaves
support_named: Support {}
support_along: '{} along {}'
path_from: From
path_to: To
path_form: As
path_times: Times
reactions_by_action: Characteristic reactions, in kN

# The analysis of frames
leaning: '{} (lean {})'
kinked: '{} (kinks {})'
imperfection_title: Imperfection force per vertical load
patterns_added: in so large a frame, a pattern of imposed load has the effects of the whole load less those of the unloaded parts
frame_falls: the frame finds no stable equilibrium in {}, so its second-order forces are unknown
frame_stiffen: stiffen the frame or its bracing
frame_mode: 'Frame {}: lowest buckling mode, at {} times {}'
frame_tips: the frame does not stand in a combination for static equilibrium
frame_upright: the frame is taken to be perfectly upright and without kinks, so its braces get no force from either
frame_plane: the frame is held out of its plane, and has no load across it
on_parts: '{} on {}'
off_parts: '{} not on {}'
source_title: Where in the frames it comes from
source_frame: frame {}
source_member: member {}
source_parallel: one of {} in parallel
source_node: node {}
source_support: support {}
source_base: relative to {}
forces_not_carried: the element does not carry {}, which the frame has at that place
forces_not_checked: it has no check for the frame's {}
choose_forces: if something else carries them, state `forces` under `from_frame`
nodes_coincide: 'nodes nearly coincide, but count as separate ones: {}'
node_on_member: 'a node lies on a member that does not name it, and is not joined to it: {}'

# Tables
left_out_not-timber: not timber
left_out_not-rectangular: its section is not a plain rectangle
left_out_varying: its section varies
left_out_curved: it is not straight
left_out_unknown-grade: its grade is in no catalogue; define it under `materials`
left_out_rib: a rib of a plate
left_out_surface: a plate or a wall
left_out_no-element: force rows with no element
left_out_skipped: skipped by the model
left_out_serviceability: a serviceability combination
left_out_generated: no single linear sum; the load cases are combined as the packs say
left_out_no-results: the file has no results for it
column_absent: no column of {0} is read as {symbol}, so that force is zero
action_without_rows: the tables have no rows of the action {symbol} for the element, so it has no effect on it
left_out_load-case: a load case, which is not factored; the file's combinations are read
left_out_sheet-not-read: a sheet of forces that is not read; name it under `sheet` or `skip_sheets`
left_out_nonlinear: a nonlinear combination without results, which its load cases cannot be added up to
left_out_fire-case: a load case of fire; export the results of its combinations
left_out_own-properties: its material has design properties of its own, in unknown units
within_envelope: any within {}
between_stations: '{} (between stations)'
table_hides_combinations: the envelope {} may hide a combination that fails
table_hides_combinations_hint: export each combination, or an envelope for each load-duration class, the permanent one included, and state each one's `duration`
table_misses_peak: the moment may peak between the table's stations, and fail there
table_misses_peak_hint: export the moments and shear forces at more points along the member
table_lacks: the tables have no rows of {} for it, though other members have
table_lacks_hint: 'export every combination for every member; or write `rows: selected` if the rows are those that govern'
table_of_governing: '{} has only the rows that governed the checks of another program'
table_of_governing_hint: export the members' internal forces for each combination
table_of_load_cases: '{} has load cases, which are not factored'
table_of_load_cases_hint: declare them under `actions`, or export combinations; if a load case holds design loads, give it a name under `combination`
table_of_half_envelope: '{} has an envelope with its greatest or its least values only'
table_of_half_envelope_hint: export each combination
table_without_signs: '{} has a quadratic combination, whose forces have lost their signs'
table_without_signs_hint: export signed combinations, and list this one under `skip_combinations`
left_out_mode: a mode of vibration or buckling
table_of_fire: '{} has a combination in fire'
table_of_fire_hint: state its `situation` and `fire.time`, or list it under `skip_combinations`
table_without_moment: 'a shear force shows that there is a moment, but the table has no column {}'
table_without_moment_hint: export the moments too
table_below_load_case: the load case {} is left out, and its forces are above those of every combination
table_below_load_case_hint: export the combinations that it acts in, or list it under `skip_combinations`
table_ends_early: the table's stations do not reach the ends of the member, and the moment may fail there
table_ends_early_hint: 'export the whole member, or correct its `length`; or write `rows: selected` if the rows are those that govern'
table_has_fire: '{} has a combination in fire, and the element does not say how long the fire lasts'
table_has_fire_hint: state `fire.time`, or list the combination under `skip_combinations`
rows_selected: the rows of {} are those that govern, as the model says
duration_unused: the load duration stated for {} decides no row, since each takes that of its shortest action
decimal_comma: the commas in {} are decimal marks, as in the model's other tables
decimal_point: the points in {} are decimal marks, as in the model's other tables
flaws_hidden: no blank cell of {} is an error, a merged cell or an uncomputed formula; only XLSX would show that
sign_unconfirmed: the sign and axis of {symbol} in {0} are not confirmed
sign_unconfirmed_hint: compare one diagram with the program's
signs_rfem: 'RFEM: tension is positive, the depth h lies along z, and z points down, so a positive M_y pulls the bottom edge'
signs_robot: 'Robot: FX is positive in compression, and is reversed; the depth h lies along z, and z points up, so a positive MY pulls the bottom edge'
signs_femdesign: 'FEM-Design: tension is taken as positive, the depth h as lying along z, and a positive My as pulling the bottom edge'
signs_sap2000: 'SAP2000: tension is positive; the depth h is taken as lying along axis 2, and a positive M3 as pulling the bottom edge'
signs_saf: 'SAF: tension is positive, and a positive My is taken as pulling the bottom edge'
type_from_workbook: the type of the action is that of its load group in the workbook
type_from_workbook_hint: declare it under `actions` to change that

# The keys that the engine itself reads
key span: Span
key spans: Spans
key supports: Supports
key overhang_left: Left overhang
key overhang_right: Right overhang
key loads: Characteristic loads
key forces: Design forces
key action: Action
key combination: Combination
key line: Line load
key area: Area load
key point: Point load
key moment: Moment
key axial: Axial load
key from: From
key to: To
key at: At
key width: Width
key eccentricity: Eccentricity
key reaction: Reaction of
key support: Support
key as: As
key times: Times
key component: Component
key given: Given
key claims: Claimed
key waive: Waived
key utilisation: Utilisation
key frame: Frame
key nodes: Nodes
key hinges: Hinges
key springs: Springs
key joint: Joint
key tension_only: Takes tension only
key roll: Turn about its axis
key parallel: Pieces side by side
key spacing: Spacing of the frames
key imperfection: Imperfection
key slope: Slope
key turn: Turn in plan
key from_frame: Takes from a frame
key from_frame.forces: Forces
key member: Member
key node: Node
key relative_to: Relative to
key excludes: Never with
key materials: The project's own materials
key base: Based on
key combinations: Listed combinations
key name: Name
key limit_state: Limit state
key factors: Factors
key tables: Tables
key file: File
key holds: Holds
key sheet: Sheet
key decimal: Decimal mark
key rows: Rows
key columns: Columns
key ignore: Ignored columns
key flip: Reversed signs
key skip_elements: Skipped members
key skip_combinations: Skipped combinations
key skip_sheets: Skipped sheets
key duration: Load duration
key situation: Design situation
tabled_by_action: Characteristic forces from tables
tabled_by_combination: Design forces from tables
tabled_rows: '{} rows'

# The cover and the design basis
project_number: Project number
project_address: Address
project_client: Client
project_office: Design office
project_designer: Designer
project_checker: Checker
project_date: Date
project_revision: Revision
summary: Summary of the elements
section_and_grade: Section, mm, and grade
design_basis: Design basis
standards: Standards and annexes
documents_cited: 'The calculations cite: {}.'
classes: Classes
class fire.time: Fire class
class fire.time value: R {}
class fire.time absent: none stated, so fire is not checked
assumed: assumed
class_for: 'for {who}: {value}'
some_elements: '{} elements'
materials: Materials
material: Material
values_used: Values that the checks use
actions: Actions
site_loads: Loads of the site
site_derivation: Derivation of the loads of the site
site_ranges: A range covers the zones of a surface, and the areas that the elements carry. Each element's page has its own loads.
quantity: Quantity
combinations: Combinations
limit_state: Limit state
expression: Expression
leading: Leading
combinations_note: Each row that cites a clause is tried with and without each accompanying action, and with each of a permanent action's factors. Actions of one group never act together. Imposed loads are placed span by span.
combinations_listed_note: A row that the model lists is tried only as it stands.
other_inputs: Other inputs
ratio_raised: ' (ratio){}'
direction normal: at right angles
direction along: along the member
direction sideways: sideways
files: Files
file: File

# An element's page
name stud: Stud
name column: Column
name joist: Floor member
name rafter: Rafter
name beam: Beam
note: Note
load: Load
load_place: Where and how
every_action: all
reaction_from: Reaction of {sender} at its support {support}
inputs_shared: Input data that they share
members_of_page: The elements, with their design forces
system: Structure and characteristic loads; lengths in mm
envelopes: Envelopes
envelope_moment: Design moment
envelope_shear: Design shear force
envelope_axial: Design axial force
envelope_deflection: Instantaneous deflection
extremes: Least and greatest design forces
effect: Design effect
resistance: Resistance or limit
see_remarks: Remarks that concern this
results: Results
nodes_plane: Nodes (X, Z)
nodes_space: Nodes (X, Y, Z)
frame_geometry: 'Frame {}: nodes, supports and dimensions, in mm'
frame_action: Characteristic loads of {}
shown_checks: Every check that applies has a line. Failures, and claims that differ, are derived in full.
shown_shared: Like elements share a page, on which each check is that of the worst of them.
shown_derivations: Of these derivations, {} of {} are shown, the most utilised.

# The topics of assumptions
topic defaults: Values that the model does not state
topic annex: National choices
topic loads: Loads
topic materials: Materials
topic analysis: The structural model
topic stability: Buckling and lateral buckling
topic sections: Cross-sections and supports
topic serviceability: Deflection and vibration
topic joints: Joints
topic walls: Walls and bracing
topic fire: Fire

# Reviews
reviews: Reviews of the rules
reviewed: reviewed
reviewed_by: Reviewed by
rules_reviewed: Rules
reviewed_checks: 'Checks that rest only on reviewed rules: {} of {}.'
reviews_lapsed: 'These rules have changed since their review, which has lapsed: {}.'
reviews_note: Those checks are marked "reviewed". The records are the project's own, and Kantava has not confirmed them. They cover the rules, and not the structural analysis.
as line: as a line load
as point: as a point load
as axial: as an axial load
as storey: as the storey above
as_force: as
key_values: 'Values in these checks: '
review: Rules for review
review_count: Rules
review_counted: '{}, of which {} have been reviewed'
review_scope: Read each rule against the book that it cites. Where they agree, write your name, the date and the book's edition on the row of the record that has the same hash. A record lapses when its rule changes.
review_uncited: Rules that cite no clause
review_catalogues: Materials and products
review_done: 'Reviewed by {name} on {date}, against {edition}.'
review_applies: 'Applies to: {}.'
review_override: It replaces the lower pack's rule where it holds.
review_adopts: The annex takes the recommended value of this, wherever it has no rule of its own.
review_limit: Beyond the method's scope if
review_limits: 'It stops what depends on: '
review_rerun: The checks are made again if
review_replaces: 'With these in place of the ordinary values: '
review_where: 'where '
review_evidence: 'Confirmed so far in: {}.'
review_when: Formed if
role permanent: Permanent action
role favourable: Permanent action, where it helps
role leading: Leading action
role accompanying: Accompanying action
role accidental: Accidental action
review_written: 'Wrote {count} rules to {document}, and the record to fill in to {record}.'
review_kept: 'Wrote {count} rules to {document}. {record} exists, and is left as it is; name a new one with --record.'
review_if: If
review_else_if: Otherwise, if
review_else: Otherwise

# Sizing
candidate: Candidate
mass: Mass, kg/m
refused: impossible
but_stops: passes, but stops {}
none_passes: None of its {} candidates passes.
sized_waived: 'These checks are waived, so the choice need not pass them: {}.'
sized_given: 'These values are given, and stay the same for every candidate: {}.'
sized_unverified: 'That these sizes are sold has not been confirmed, so ask your supplier: {}.'
sized_others: 'Not passing: {}.'
sized_whole: The whole model
sized_written: The choices are in {}.
sized_not_written: '{} is unchanged, since an element has no candidate that passes.'
span_longest: Longest span, m
span_at: Span, m, at {}
span_limit: What stops a longer one
span_note: Spans are in steps of {} mm. All else is as the model states it.

# The page
key id: Name
key kind: Kind
key note: Note for the report
key choose: Candidates for sizing
key group: Groups
key defaults: Keys for all elements
key groups: Keys for groups of elements
key reviews: Records of reviews
hint spans: 'For a continuous beam, in place of the span: 4.8; 3.6'
hint support: A beam's supports count from 1. The foot of a post or a wall is `base`.
hint choose: 'stock, or lists such as {h: [198 mm, 223 mm]}'
hint axial: Compression is negative.
a_reaction: Reaction of another element
a_load: Load
page project: Project
page site: Site and building
page actions: Actions
page text: The file as text
page frame: Frame
page kind: Kind of the new element
page add: Add
page copy: Copy
page remove: Remove
page size: Size
page size_hint: Find the lightest candidate that passes
page use: Choose
page as_text: As text
page as_form: As a form
page apply: Apply
page drop: Drop the changes
page text_stale: This text has changed elsewhere since you began. Copy what you need, and drop the changes.
page more: More inputs
page by_parts: State it by parts
page as_one: As one value
page type: Type of load
page name: Name
page needed: A check needs this.
page undo: Undo
page redo: Redo
page save: Save
page saved: Saved
page download: Save, and download the report
page annex: Annex
page language: Language
page no_verdict: No verdict, since the model has mistakes
page nothing: Add an element at the bottom left, or choose one.
page from_table: This element stands in a table, and is edited there.
page start: Start from
page empty: An empty model
page stale: The model had changed meanwhile, so nothing was done. Try again.
page aside: The file was changed outside this page. Where that clashes with your unsaved changes, the file holds. Your version is here.
page dismiss: Drop my version
page offline: 'Kantava does not answer, so these results may be old:'
sized_attached: "These keep their stated dimensions, so the section is no smaller than the model's: {}."
page removed: Removed. Undo brings it back.
page unapplied: A text that you edited is not applied, so it is neither in these results nor saved.
leads: '{} leads'
key under: Values that replace these under one annex

# The reference. A section has its title, its first sentence and the heads of its columns.
reference_title: Reference
reference_generated: Generated from the packs by `kantava rules reference`.
reference_keys: Keys | A name with a dot is a key within a mapping. A quantity may have any unit of its dimension. | Key
  | Meaning | Value | Default
reference_forces: Forces | Each row of `forces` holds design values, and may name its `combination`. | Column | Meaning
  | Value | Default
reference_loads: Loads | Each of the `loads` has an `action` and a characteristic value, or is the `reaction` of another
  element. | Key | Meaning | Unit | Further keys
reference_checks: Checks | `waive`, `claims` and `kantava explain` take these names. | Check | Title | Source | Repeated
  as
reference_assumed: Assumptions | A report lists each of these where it is used. | It is assumed that | Otherwise
reference_limits: Limits | Each of these makes a check `out-of-scope`, or `incomplete` where it asks for a key. | Limit
  | Asks for
reference_notes: Not checked | A report lists each of these where it applies. | Not checked | To have it checked
reference_symbols: Symbols | A claim may name `utilisation`, and any of these that its check reads. `given` takes those
  that are not keys. | Symbol | Meaning | Unit | Read by
reference_catalogues: Catalogues | Under `materials`, a model may change the properties of any of these. | Catalogue |
  Names | Properties
value_number: a number
value_count: a whole number
value_flag: '`true` or `false`'
value_text: text
value_fraction: a fraction such as L/300
value_list: a list
value_catalogue: from the catalogue {}
value_signed: of either sign
value_believed: believed from {} to {}
value_required: required
value_of id: text
value_of kind: this kind
value_of group: names from `groups`
value_of given: a value for each symbol
value_of waive: a reason for each check
value_of claims: for each check, a value for each symbol
value_of note: text
value_of choose: '`stock`, or a list for each key'
value_of forces: a list; see below
value_of loads: a list; see below
value_of span: a length
value_of spans: a list; m
value_of overhang_left: a length
value_of overhang_right: a length
value_of from_frame: '`frame`, and a `member` or a `node`'
value_of supports: '`simple`, `cantilever`, `propped`, `fixed`; or a list of `pinned`, `fixed`, `free`'
not_in_catalogue: the catalogue lacks it; state `{}` under `materials`
spring_unloaded: it is the spring for {} of the member {} at the node {}, but does not take that force
spring_unloaded_hint: take it with `from_frame`
