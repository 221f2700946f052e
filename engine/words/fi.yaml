# All that Kantava says in Finnish. The packs hold the titles and texts of their own rules.

# Statuses
pass: täyttyy
fail: ei täyty
incomplete: puutteellinen
out-of-scope: soveltamisalan ulkopuolella
waived: sivuutettu
not-applicable: ei koske
waived_else: 'sivuutettu (muuten: {})'
verdict_pass: Kaikki tarkistetut mitoitusehdot täyttyvät.
verdict_fail: Vähintään yksi mitoitusehto ei täyty.
verdict_incomplete: Ylityksiä ei löytynyt, mutta kaikkia tarkistuksia ei voitu tehdä.
verdict_out-of-scope: Ylityksiä ei löytynyt, mutta osa tarkistuksista on menetelmän soveltamisalan ulkopuolella.
verdict_waived: Mitoitusehdot täyttyvät mallissa sivuutettuja lukuun ottamatta.
verdict_not-applicable: Yhtään rakenneosaa ei tarkistettu.

# Values
decimal_mark: ','
separator: '; '
unknown: tuntematon
unbounded: rajaton
'true': kyllä
'false': ei
'yes': kyllä
'no': ei
none: ei yhtään
table: taulukko {}
of: ' ({})'
in: yhdistelmällä {}
site: rakennuspaikka
tally: '{status} {count}'

# Headings
report: Rakennelaskelmat
element: Rakenneosa
elements: Rakenneosat
kind: Tyyppi
status: Tulos
check: Tarkistus
checks: Tarkistukset
check_id: Tarkistuksen tunnus
governing_check: Määräävä tarkistus
use: Käyttöaste
utilisation: Käyttöaste
combination: Yhdistelmä
document: Asiakirja
clause: Kohta
equation: Kaava
packs: Sääntöpaketit
pack: Paketti
title: Nimi
edition: Painos
hash: SHA-256-tiiviste
project: Kohde
model: Malli
program: Ohjelma
result: Tulos
contents: Sisällys
findings: Huomautukset ja oletukset
topic: Aihe
remark: Huomautus
inputs: Lähtötiedot
loads: Kuormat
the_loads: Kuormat
the_element: Rakenneosa
of_element: Rakenneosa {}
of_action: Kuorma {}
designed_by: Suunnittelija
checked_by: Tarkastaja
date: Päiväys
signature: Allekirjoitus
page: Sivu
caution: Kantava tukee suunnittelijan harkintaa mutta ei korvaa sitä. Vain mallissa kuvatut asiat on tarkistettu. Ohjelman säännöt perustuvat julkaistuihin laskelmiin ja toissijaisiin lähteisiin, eivät standardien tekstiin.
shown_summary: Tämä yhteenveto ei sisällä laskelmia.
shown_governing: Jokaisesta rakenneosaa koskevasta tarkistuksesta on oma rivinsä. Auki on laskettu kunkin rakenneosan määräävä tarkistus sekä ne, joissa ehto ei täyty tai ilmoitettu tulos poikkeaa.
shown_all: Kaikki rakenneosia koskevat tarkistukset on laskettu auki.
shown_some: Oma sivu on vain {} rakenneosalla (kaikkiaan {}); tulokset ja huomautukset kattavat kaikki.
filter: Suodata nimellä, poikkileikkauksella tai tarkistuksella
all_statuses: Kaikki tilat
filtered: Näkyvissä {} / {} rakenneosaa
top: Takaisin taulukkoon

# What the reader must know
failures: Ylitykset
incomplete_checks: Puutteelliset tarkistukset
missing: Puuttuvat tiedot
out_of_scope: Soveltamisalan ulkopuolella
claims_differ: Poikkeavat ilmoitetut tulokset
claims_unchecked: Ilmoitetut tulokset, joita ei voitu tarkistaa
waivers: Sivuutetut tarkistukset
given: Lasketun arvon tilalle annetut arvot
assumptions: Oletukset
unverified: Varmistamattomat säännöt ja arvot
forbidden: Säännöt, joita tuotteelle ei saa käyttää
not_checked: Tämän laskelman ulkopuolelle jäävät tarkastelut
left_out_blocking: Taulukoista pois jätetyt, joiden vuoksi tarkistus on puutteellinen
left_out: Taulukoista pois jätetyt
all_elements: kaikki rakenneosat
and_more: '{} ja {} muuta'
more: '... ja {} muuta'
elsewhere: kaikki ovat JSON- ja CSV-tulosteissa
first_at: 'ensimmäisenä '
then: '; sen jälkeen '
claimed: ' ilmoitettu {}, laskettu {}'
claimed_only: ' ilmoitettu {}, mutta ei laskettu'
claim_agrees: Ilmoitettu tulos täsmää
claim_differs: Ilmoitettu tulos poikkeaa
claim_unchecked: Ilmoitettua tulosta ei tarkistettu
upstream: ' (laskelmassa ensimmäinen)'
claims_tally: Ilmoitetuista tuloksista täsmää {}, poikkeaa {}.
claims_tally_unchecked: Ilmoitetuista tuloksista täsmää {}, poikkeaa {}, tarkistamatta {}.
with_not_checked: '{}, {} tarkistamatta'

# Derivations
origin_input: mallista
origin_default: OLETETTU
origin_analysis: rakenneanalyysistä
origin_given: ANNETTU mallissa
origin_missing: PUUTTUU
mark_unverified: VARMISTAMATON
note_missing: Puuttuu
note_out_of_scope: Soveltamisalan ulkopuolella
note_forbidden: Kielletty
note_assumptions: Oletettu
waiver: Sivuuttamisen peruste
governing_combination: Määräävä yhdistelmä
at: ', kohdassa x = {}'
largest: suurin {} {}
within_combination: yhdistelmässä
within_place: tässä kohdassa kaikista yhdistelmistä
within_element: rakenneosassa kaikista yhdistelmistä
peak: suurin
largest_here: suurin arvo {}
requirement: Mitoitusehto
since: koska
replaces: korvaa arvon
replaces_rule: korvaa säännön
in_units: 'yksiköt:'
unit_of: ' [{}]'
not_stated: ei annettu
if: kun
else: muuten
and: ja
or: tai
not: ei
known: tunnettu

# Drawings
section: Poikkileikkaus, mm
fasteners: Liittimien sijoittelu, mm
design_forces: Mitoituskuormat ja rasitukset
service_loads: Käyttörajatilan kuormat ja hetkellinen taipuma
moment: Momentti
shear: Leikkausvoima
axial: Normaalivoima
deflection: Taipuma

# Frames
frame: Kehä {}
frame_utilisation: 'Kehä {}: käyttöasteet'
frame_envelope: 'Kehä {}: verhokäyrä {} [{}]'
unrated: ei arvoa
load_at: kohdassa {}
frame_loads: Ominaiskuormat
action: Kuorma
value: Arvo
direction: Suunta
acts_on: Kohde
load_width: leveys {}
load_start: alku {}
load_end: loppu {}
projected: projektiolle
reactions: Murtorajatilan tukireaktiot, kN ja kNm
support: Tuki
reaction: Reaktio
least: Pienin
greatest: Suurin

# Combinations and methods
no_actions: Mallissa ei ole kuormia.
ultimate: Murtorajatila
equilibrium: Staattinen tasapaino
characteristic: Ominaisyhdistelmät
frequent: Tavalliset yhdistelmät
quasi-permanent: Pitkäaikaisyhdistelmät
listed: lueteltu mallissa
combinations_lacking: 'Puutteellinen: osa yhdistelmistä jää pois, koska tieto puuttuu: {}'
audited_by: '{}, jonka menetelmä mallissa on {}'
no_method: tuntematon
every_method: Kaikki menetelmät

# Verifying and comparing traces
recomputed: Laskettiin uudelleen {} vaihetta {} tarkistuksesta niiden omilla kaavoilla ja arvoilla.
taken_as_inputs: '{} rakenneanalyysin arvoa, kuten voimat, otettiin lähtötietoina: niille ei ole tallennettu kaavoja.'
without_steps: '{} tarkistusta on tallennettu ilman vaiheita, eikä niitä voitu laskea uudelleen.'
unread: '{} vektorin alkiota ohitettiin: tarkistukset eivät käytä niitä, joten niiden lähtöarvoja ei ole tallennettu.'
discrepancies: Ristiriidat
should_be: tallennettu {}, mutta pitäisi olla {}
at_least: vähintään {}
cannot_recompute: 'ei voi laskea uudelleen: {}'
condition_false: 'sen ehto ei ole voimassa: {}'
matches: vastaa tiivistettään
has_changed: on MUUTTUNUT
not_found: ei löytynyt, joten tiivistettä ei verrattu; anna malli valitsimella --model
audited_again: Mallin uusi tarkistus antaa saman tuloksen, myös lähtötiedot ja voimat.
new_audit: uuteen tarkistukseen verrattuna, {}
verified: Tallenne on ristiriidaton.
verified_partly: Tallenne voitiin varmentaa vain osittain.
not_verified: Tallennetta EI voitu varmentaa.
changed: muuttunut
absent: ei mukana
rule: sääntö
input: lähtötieto
applies_if: tarkistus tehdään vain, kun {}
no_cause: syy ei näy tallennetuista vaiheista
verdicts_changed: 'Muuttuneita tuloksia: {}.'
only_moved: 'Tarkistuksia, joiden käyttöaste muuttui mutta tulos ei: {}.'

# Verdicts
no_forces: sillä ei ole voimia eikä kuormia tavallisiin tarkistuksiin
no_check: mikään tarkistus ei koske sitä
override_skipped: Paketin {} korvaava sääntö tarvitsee tunnuksen, jota tällä tyypillä ei ole, eikä sitä käytetty
name_idle: Paketti {pack} kieltää tai säilyttää nimen {name}, jota millään säännöllä ei ole, joten sillä ei ollut vaikutusta
no_rows_with: sillä ei ole rivejä, joilla on {}
limit_of_scope: Menetelmän soveltamisalan raja
value_uncovered: mikään sääntö ei kata tätä tapausta
value_undefined: kaavalla ei ole arvoa näillä lähtötiedoilla
implausible: on uskottavan välin {}...{} ulkopuolella; tarkista sen yksikkö
far_from_rule: on yli {} kertaa suurempi tai pienempi kuin sen säännön antama arvo; tarkista sen yksikkö
shared_meaning: on yhteinen osan {} kanssa, jonka tyypille avain tarkoittaa muuta; anna se tälle osalle erikseen
falls_back: '{name}: sääntöpaketti {pack} ei määrää arvoa, joten käytetään suositusarvoa'
only_in_pack: vain paketissa {} on sille sääntö

# Loads and their factors
only_listed: vain mallissa luetellut yhdistelmät tarkistetaan, kertoimet sellaisinaan
factor_title: Kerroin yhdistelmässä
beam_load_line: Viivakuorma {action}, {start}...{end} mm
beam_load_area: Pintakuorma {action}, {start}...{end} mm
beam_load_point: Pistekuorma {action}, kohdassa {start} mm
beam_load_moment: Momentti {action}, kohdassa {start} mm
beam_load_axial: Normaalivoima {action}, kohdassa {start} mm
beam_load_width: Kuormitusleveys
beam_load_eccentricity: Epäkeskisyys
characteristic_value: '{title}, kuorman {action} ominaisarvo'
on_span: '{} kentässä {}'
concentrated_at: '{symbol} kohdassa {share} L'
concentrated_in_span: '{symbol} kentän {span} kohdassa {share} L'
concentrated_on_member: '{symbol} sauvan {member} kohdassa {x} mm'
concentrated_on_node: '{symbol} solmussa {node}'
lighter_slopes: kevyempi suuntaan {direction} viettävillä lappeilla
in_valleys: kinostunut taitteisiin suunnassa {axis}
on_no_span: '{} ei missään kentässä'
simply_supported: tuet ovat nivelellisiä

# Forces that pass between elements
link_sent: 'Siirtyy osalta {sender} osalle {receiver}: {column}'
link_read: 'Luetaan osalta {receiver} osalle {sender}: {column}'
link_no_forces: sillä ei ole voimia eikä kuormia siirrettäväksi
link_several: se saa voimia useasta lähteestä ({}), eikä tiedetä, vaikuttavatko ne yhdessä
link_name_once: nimeä kullekin oma rakenneosa tai anna summa sen omina voimina
link_flag: '; kirjoita `{}: true`, jos se kuvaa erillisiä samanlaisia kohtia'
link_apart: rakenneosan omat rasitukset ja osalta {} tulevat tarkistetaan erikseen, eikä niitä lasketa yhteen

# Loads that travel
lifting: '{} nostaa'
spacing_of: Rakenneosan {sender} jako
reaction_of: Rakenneosan {sender} tukireaktio tuella {support} kuormasta {action}
reaction_lifting: Rakenneosan {sender} tukireaktio tuella {support} kuorman {action} nostavasta osasta
reaction_as_load: Siitä tuleva kuorma, {action}
reaction_unknown: rakenneosan {sender} tukireaktiota tuella {support} ei tunneta
reaction_unknown_hint: täydennä ensin se rakenneosa
reaction_out_of_scope: rakenneosan {sender} tukireaktio tuella {support} on soveltamisalan ulkopuolella
reaction_out_of_scope_hint: korjaa ensin se rakenneosa
reaction_has_moment: rakenneosan {sender} tuki {support} ottaa myös momenttia, jota kuorma ei siirrä
reaction_has_moment_hint: tee tuesta nivel tai mallinna molemmat samaan kehään
reaction_has_thrust: pysyvä kuorma työntää kehän {sender} tukea {support} myös sivulle, eikä mikään ota sitä voimaa
reaction_has_thrust_hint: 'lisää vetotanko ja tee tuesta rullatuki, tai anna reaktion osa `component: X` jollekin rakenneosalle'
reaction_is_sideways: rakenneosan {sender} tuki {support} on vaakatuki, eikä mikään ota sen aksiaalista tukireaktiota
reaction_is_sideways_hint: 'pystysauvaa pitkin tuleva kuorma on `support: base`'
reaction_presses: tukea puristava tukireaktio puristaa sen vastaanottavaa rakenneosaa, ja nostava tukireaktio vetää sitä
reaction_presses_hint: "kirjoita `times: -1`, jos kuormittava osa riippuu tästä"
senders_few: osan {receiver} jänteellä on vain muutama {sender}, ja pahimmassa kohdassa oleva voi ylittää jäljellä olevan kestävyyden
senders_few_hint: "sijoita jokainen erikseen, `as: point`"
spacings_differ: osan {receiver} jako on harvempi kuin osan {sender}, eikä se ehkä kestä useampaa kuin yhtä
spacings_differ_hint: kerro kohdassa `times`, montako se kantaa
contact_beyond_sender: kosketuspinta on suurempi kuin osan {sender} pää, eikä se ehkä kestä sen kokoisena
contact_beyond_sender_hint: anna todellinen kosketuspinta; jos levy jakaa kuorman, tarkista se erikseen ja sivuuta tämä
contact_beyond_receiver: tukipinta on suurempi kuin rakenneosan {receiver} pää, eikä se välttämättä kestä sen kokoisena
contact_beyond_receiver_hint: anna todellinen `support_length` tai levennä pilaria; jos kuorman jakaa levy, tarkista se erikseen ja ohita tämä tarkistus
places_too_many: kuormittavien osien pistekuorma voi olla määräävä, mutta kehässä on sille liian monta paikkaa
places_too_many_hint: tarkista sauvat palkkeina ja anna kehälle hyötykuorma lukuna
load_of_another_action: "{} on tuuli, mutta yksi sen kuormista on katon lumi"
load_of_another_action_hint: anna kuormalle oma kuormatyyppi
load_at_another_pitch: kuorma {} on sauvan omalla kaltevuudella suurempi kuin kaltevuudella `building.roof_pitch`
load_at_another_pitch_hint: korjaa kaltevuus; tai anna tämä kuorma lukuna tai tee katosta oma malli
pressure_without_direction: kuormalla {} ei ole suuntaa `direction`, joten se vaikuttaa pilariin tai lappeeseen suoraan alaspäin
pressure_without_direction_hint: anna suunta, kuten `normal` tai `+X`
pressure_from_indoors: kuorman {} suunta on `normal` kehän +X-puolen pilarissa, jossa se painaa sisältä päin
pressure_from_indoors_hint: "kirjoita `direction: -X`"
reaction_into_support: tukireaktio, jossa on {}, vaikuttaa tähän pystysauvaan poikittain tuen kohdalla eikä kuormita sitä
reaction_into_support_hint: "kirjoita sauvan suuntaiselle kuormalle `as: axial`"
support_moment: '{}, momentti kNm'
reaction_has_overturning: osan {sender} alareunassa on myös leikkausvoima ja momentti, eikä mikään ota niitä
reaction_has_overturning_hint: 'tue se seinälle, `as: storey`; tai anna sen kuormat alla olevalle osalle lukuina'
lengths_differ: '{receiver} ei ole yhtä pitkä kuin sen päällä oleva {sender}'
lengths_differ_hint: jaa pidempi seinä osiin tai anna sen kuormat `q`, `F` ja `M` lukuina
storeys_opposed: '{} työntää tätä kerrosta toiseen suuntaan kuin ylempiä'
storeys_opposed_hint: anna sen voimalle `F` sama etumerkki kaikissa kerroksissa
piers_above: '{sender} tukeutuu aukkojensa välisiin seinäkaistoihin, eikä {receiver} ehkä kestä kuormitetuinta niistä'
piers_above_hint: sijoita aukot kohdakkain; tai mallinna seinäkaistat omina seininään tai anna niiden kuormat lukuina
reactions_first_order: kehältä siirtyvät tukireaktiot on laskettu ensimmäisen kertaluvun teorialla ilman vinoutta
load_path: Kuormien siirtyminen
untaken: Tukireaktiot, jotka eivät siirry millekään tämän laskelman rakenneosalle
load_path_figure: Kuormien siirtyminen; luku on tuki, jolta nuoli lähtee
support_named: 'Tuki: {}'
support_along: '{} suunnassa {}'
path_from: Mistä
path_to: Mihin
path_form: Kuormana
path_times: Kerroin
reactions_by_action: Tukireaktioiden ominaisarvot, kN

# The analysis of frames
leaning: '{} (vinous {})'
kinked: '{} (alkutaitteet {})'
imperfection_title: Lisävaakavoiman osuus pystykuormasta
patterns_added: näin suuressa kehässä kuormituskuvion vaikutus on koko kuorman vaikutus vähennettynä kuormattomien osien vaikutuksella
frame_falls: kehällä ei ole vakaata tasapainoa yhdistelmässä {}, joten toisen kertaluvun voimia ei tunneta
frame_stiffen: jäykistä kehää tai sen jäykisteitä
frame_mode: 'Kehä {}: alin nurjahdusmuoto, kun kuorma on {} kertaa {}'
frame_tips: kehä ei pysy pystyssä jossakin staattisen tasapainon yhdistelmässä
frame_upright: kehän oletetaan olevan täysin pystysuora ja alkukäyryydetön, joten jäykisteille ei tule niistä voimaa
frame_plane: kehä on tuettu sivusuunnassa, eikä sitä kuormiteta kohtisuoraan tasoaan vastaan
on_parts: '{} osilla {}'
off_parts: '{} ei osilla {}'
source_title: Kehän kohta, josta arvot tulevat
source_frame: kehä {}
source_member: sauva {}
source_parallel: yksi {} rinnakkaisesta
source_node: solmu {}
source_support: tuki {}
source_base: vertailukohtana {}
forces_not_carried: rakenneosa ei ota vastaan kehän rasituksia {}, jotka vaikuttavat samassa kohdassa
forces_not_checked: sillä ei ole tarkistusta kehän voimille {}
choose_forces: jos jokin muu ottaa ne vastaan, anna `forces` kohdassa `from_frame`
nodes_coincide: 'solmut ovat lähes samassa kohdassa, mutta ne lasketaan erillisinä: {}'
node_on_member: 'solmu on sauvalla, jonka solmuihin se ei kuulu, eikä sitä ole liitetty sauvaan: {}'

# Tables
left_out_not-timber: ei ole puuta
left_out_not-rectangular: poikkileikkaus ei ole suorakaide
left_out_varying: poikkileikkaus muuttuu
left_out_curved: sauva ei ole suora
left_out_unknown-grade: lujuusluokkaa ei ole luetteloissa; määrittele se kohdassa `materials`
left_out_rib: laatan ripa
left_out_surface: laatta tai seinä
left_out_no-element: voimarivejä, joilla ei ole rakenneosaa
left_out_skipped: ohitettu mallissa
left_out_serviceability: käyttörajatilan yhdistelmä
left_out_generated: ei ole yksi lineaarinen summa; kuormitustapaukset yhdistellään pakettien mukaan
left_out_no-results: tiedostossa ei ole sille tuloksia
column_absent: tiedostosta {0} ei lueta saraketta voimasuureelle {symbol}, joten se on nolla
action_without_rows: taulukoissa ei ole rakenneosalle kuorman {symbol} rivejä, joten kuorma ei vaikuta siihen
left_out_load-case: kuormitustapaus ilman osavarmuuslukuja; tiedostosta luetaan yhdistelmät
left_out_sheet-not-read: voimavälilehti, jota ei lueta; nimeä se kohdassa `sheet` tai `skip_sheets`
left_out_nonlinear: epälineaarinen yhdistelmä ilman tuloksia; sitä ei voi summata kuormitustapauksista
left_out_fire-case: palon kuormitustapaus; vie sen yhdistelmien tulokset
left_out_own-properties: materiaalilla on omia lujuusarvoja, joiden yksikköä ei tunneta
within_envelope: mikä tahansa verhokäyrässä {}
between_stations: '{} (pisteiden välissä)'
table_hides_combinations: verhokäyrä {} voi kätkeä yhdistelmän, jota rakenneosa ei kestä
table_hides_combinations_hint: vie jokainen yhdistelmä tai jokaisen aikaluokan verhokäyrä, myös pysyvän, ja anna kullekin `duration`
table_misses_peak: momentin huippu voi olla taulukon pisteiden välissä ja ylittää kestävyyden
table_misses_peak_hint: vie momentit ja leikkausvoimat useammasta sauvan pisteestä
table_lacks: 'taulukoista puuttuu siltä rivejä, jotka muilla sauvoilla on: {}'
table_lacks_hint: 'vie jokaiselle sauvalle kaikki yhdistelmät; tai kirjoita `rows: selected`, jos rivit ovat määräävät'
table_of_governing: tiedostossa {} on vain toisen ohjelman tarkistuksissa määränneet rivit
table_of_governing_hint: vie sauvojen voimasuureet jokaisesta yhdistelmästä
table_of_load_cases: tiedostossa {} on kuormitustapauksia ilman osavarmuuslukuja
table_of_load_cases_hint: määrittele ne kohdassa `actions` tai vie yhdistelmät; jos tapauksessa on mitoituskuormat, nimeä se kohdassa `combination`
table_of_half_envelope: tiedoston {} verhokäyrästä on vain suurimmat tai pienimmät arvot
table_of_half_envelope_hint: vie jokainen yhdistelmä
table_without_signs: tiedostossa {} on neliöllinen yhdistelmä, jonka voimilla ei ole etumerkkejä
table_without_signs_hint: vie etumerkilliset yhdistelmät ja mainitse tämä kohdassa `skip_combinations`
left_out_mode: ominais- tai nurjahdusmuoto
table_of_fire: tiedostossa {} on palotilanteen yhdistelmä
table_of_fire_hint: anna sille `situation` ja `fire.time` tai mainitse se kohdassa `skip_combinations`
table_without_moment: leikkausvoima osoittaa, että momenttia on, mutta taulukossa ei ole saraketta {}
table_without_moment_hint: vie myös momentit
table_below_load_case: kuormitustapaus {} on jätetty pois, ja sen voimat ylittävät kaikkien yhdistelmien voimat
table_below_load_case_hint: vie yhdistelmät, joissa se vaikuttaa, tai mainitse se kohdassa `skip_combinations`
table_ends_early: taulukon pisteet eivät ulotu sauvan päihin, ja momentti voi olla siellä liian suuri
table_ends_early_hint: 'vie koko sauva tai korjaa sen `length`; tai kirjoita `rows: selected`, jos rivit ovat määräävät'
table_has_fire: tiedostossa {} on palotilanteen yhdistelmä, eikä rakenneosalle ole annettu palon kestoa
table_has_fire_hint: anna `fire.time` tai mainitse yhdistelmä kohdassa `skip_combinations`
rows_selected: tiedoston {} rivit ovat määräävät, kuten malli ilmoittaa
duration_unused: tiedostolle {} annettu aikaluokka ei koske yhtäkään riviä, koska aikaluokka määräytyy lyhytaikaisimman kuorman mukaan
decimal_comma: tiedoston {} pilkut ovat desimaalierottimia, kuten mallin muissa taulukoissa
decimal_point: tiedoston {} pisteet ovat desimaalierottimia, kuten mallin muissa taulukoissa
flaws_hidden: tiedoston {} tyhjät solut eivät ole virheitä, yhdistettyjä soluja tai laskemattomia kaavoja; vain XLSX näyttäisi sen
sign_unconfirmed: voimasuureen {symbol} etumerkkiä ja akselia tiedostossa {0} ei ole varmistettu
sign_unconfirmed_hint: vertaa yhtä kuviota ohjelman kuvioon
signs_rfem: 'RFEM: veto on positiivinen, korkeus h on z-akselin suunnassa ja z osoittaa alas, joten positiivinen M_y vetää alareunaa'
signs_robot: 'Robot: FX on puristuksessa positiivinen ja se käännetään; korkeus h on z-akselin suunnassa ja z osoittaa ylös, joten positiivinen MY vetää alareunaa'
signs_femdesign: 'FEM-Design: vedon oletetaan olevan positiivinen, korkeuden h z-akselin suunnassa ja positiivisen My:n vetävän alareunaa'
signs_sap2000: 'SAP2000: veto on positiivinen; korkeuden h oletetaan olevan akselin 2 suunnassa ja positiivisen M3:n vetävän alareunaa'
signs_saf: 'SAF: veto on positiivinen, ja positiivisen My:n oletetaan vetävän alareunaa'
type_from_workbook: kuorman laji on otettu työkirjan kuormaryhmästä
type_from_workbook_hint: muuta sitä määrittelemällä kuorma kohdassa `actions`

# The keys that the engine itself reads
key span: Jänneväli
key spans: Jännevälit
key supports: Tuet
key overhang_left: Vasen uloke
key overhang_right: Oikea uloke
key loads: Ominaiskuormat
key forces: Mitoitusrasitukset
key action: Kuorma
key combination: Yhdistelmä
key line: Viivakuorma
key area: Pintakuorma
key point: Pistekuorma
key moment: Momentti
key axial: Normaalivoima
key from: Alku
key to: Loppu
key at: Kohta
key width: Kuormitusleveys
key eccentricity: Epäkeskisyys
key reaction: Tukireaktio osalta
key support: Tuki
key as: Vaikutustapa
key times: Kerroin
key component: Suunta
key given: Annettu arvo
key claims: Ilmoitettu tulos
key waive: Sivuutettu
key utilisation: Käyttöaste
key frame: Kehä
key nodes: Solmut
key hinges: Nivelet
key springs: Jouset
key joint: Liitos
key tension_only: Ottaa vain vetoa
key roll: Kierto akselinsa ympäri
key parallel: Rinnakkaisia kappaleita
key spacing: Kehäjako
key imperfection: Vinous
key slope: Kaltevuus
key turn: Kierto vaakatasossa
key from_frame: Rasitukset kehästä
key from_frame.forces: Rasitukset
key member: Sauva
key node: Solmu
key relative_to: Vertailusolmut
key excludes: Ei vaikuta samanaikaisesti
key materials: Kohteen omat materiaalit
key base: Perustana
key combinations: Luetellut yhdistelmät
key name: Nimi
key limit_state: Rajatila
key factors: Kertoimet
key tables: Taulukot
key file: Tiedosto
key holds: Sisältö
key sheet: Välilehti
key decimal: Desimaalierotin
key rows: Rivit
key columns: Sarakkeet
key ignore: Ohitetut sarakkeet
key flip: Käännetyt etumerkit
key skip_elements: Ohitetut sauvat
key skip_combinations: Ohitetut yhdistelmät
key skip_sheets: Ohitetut välilehdet
key duration: Aikaluokka
key situation: Mitoitustilanne
tabled_by_action: Rasitusten ominaisarvot taulukoista
tabled_by_combination: Mitoitusrasitukset taulukoista
tabled_rows: '{} riviä'

# The cover and the design basis
project_number: Työnumero
project_address: Kohteen osoite
project_client: Tilaaja
project_office: Suunnittelutoimisto
project_designer: Rakennesuunnittelija
project_checker: Laskelman tarkastaja
project_date: Päivämäärä
project_revision: Muutos
summary: Yhteenveto rakenneosista
section_and_grade: Poikkileikkaus, mm, ja lujuusluokka
design_basis: Suunnitteluperusteet
standards: Standardit ja kansalliset liitteet
documents_cited: 'Laskelmissa viitataan asiakirjoihin {}.'
classes: Luokat
class fire.time: Palonkestovaatimus
class fire.time value: R {}
class fire.time absent: ei annettu, joten palomitoitusta ei ole tehty
assumed: oletettu
class_for: 'poikkeuksena {who}: {value}'
some_elements: '{} rakenneosaa'
materials: Materiaalit
material: Materiaali
values_used: Mitoituksessa käytetyt arvot
actions: Kuormat
site_loads: Lumi-, tuuli- ja hyötykuormien arvot
site_derivation: Lumi- ja tuulikuormien laskenta
site_ranges: Vaihteluväli kattaa pinnan vyöhykkeet ja rakenneosien kuormitusalat. Kunkin rakenneosan kuormat ovat sen omalla sivulla.
quantity: Suure
combinations: Kuormitusyhdistelmät
limit_state: Rajatila
expression: Yhdistelykaava
leading: Määräävä
combinations_note: Jokainen yhdistelykaavan rivi lasketaan kunkin muun muuttuvan kuorman kanssa ja ilman sitä sekä pysyvän kuorman kummallakin kertoimella. Saman ryhmän kuormat eivät vaikuta samanaikaisesti. Hyötykuormat sijoitetaan kentittäin.
combinations_listed_note: Mallissa lueteltu yhdistelmä lasketaan vain sellaisenaan.
other_inputs: Muut lähtötiedot
ratio_raised: ' (suhde){}'
direction normal: kohtisuoraan sauvaa vastaan
direction along: sauvan suuntaan
direction sideways: sivusuuntaan
files: Tiedostot
file: Tiedosto

# An element's page
name stud: Tolppa
name column: Pilari
name joist: Välipohjapalkki
name rafter: Kattopalkki
name beam: Palkki
note: Lisätieto
load: Kuorman arvo
load_place: Sijainti ja vaikutustapa
every_action: kaikki
reaction_from: 'Rakenneosan {sender} tukireaktio (tuki: {support})'
inputs_shared: Yhteiset lähtötiedot
members_of_page: Rakenneosat ja niiden mitoitusrasitukset
system: Rakennemalli ja ominaiskuormat; mitat mm
envelopes: Verhokäyrät
envelope_moment: Mitoitusmomentti
envelope_shear: Mitoitusleikkausvoima
envelope_axial: Mitoitusnormaalivoima
envelope_deflection: Hetkellinen taipuma
extremes: Mitoitusrasitusten ääriarvot
effect: Rasitus
resistance: Kestävyys tai raja-arvo
see_remarks: Tätä koskevat huomautukset
results: Tulokset
nodes_plane: Solmut (X; Z)
nodes_space: Solmut (X; Y; Z)
frame_geometry: 'Kehä {}: solmut, tuet ja mitat, mm'
frame_action: Ominaiskuorma {}
shown_checks: Jokaisesta rakenneosaa koskevasta tarkistuksesta on oma rivinsä. Ylitykset ja poikkeavat ilmoitetut tulokset on laskettu auki.
shown_shared: Samanlaiset rakenneosat ovat samalla sivulla, ja kustakin tarkistuksesta esitetään niistä määräävä.
shown_derivations: Näistä laskelmista on mukana {} suurimman käyttöasteen mukaan (kaikkiaan {}).

# The topics of assumptions
topic defaults: Oletusarvot
topic annex: Kansalliset valinnat
topic loads: Kuormat
topic materials: Materiaalit
topic analysis: Rakennemalli
topic stability: Nurjahdus ja kiepahdus
topic sections: Poikkileikkaukset ja tuet
topic serviceability: Taipuma ja värähtely
topic joints: Liitokset
topic walls: Seinät ja jäykistys
topic fire: Palomitoitus

# Reviews
reviews: Sääntöjen katselmointi
reviewed: katselmoitu
reviewed_by: Katselmoija
rules_reviewed: Sääntöjä
reviewed_checks: 'Vain katselmoituihin sääntöihin perustuvia tarkistuksia: {} / {}.'
reviews_lapsed: 'Nämä säännöt ovat muuttuneet katselmoinnin jälkeen, joten niiden katselmointi on rauennut: {}.'
reviews_note: Niissä on merkintä ”katselmoitu”. Kirjaukset ovat hankkeen omia, eikä Kantava ole vahvistanut niitä. Ne koskevat sääntöjä, eivät rakenneanalyysiä.
as line: viivakuormana
as point: pistekuormana
as axial: normaalivoimana
as storey: ylemmän kerroksen kuormina
as_force: voimana
key_values: 'Tarkistuksissa käytetyt arvot: '
review: Säännöt katselmointia varten
review_count: Sääntöjä
review_counted: '{}, joista katselmoitu {}'
review_scope: Vertaa kutakin sääntöä asiakirjaan, johon se viittaa. Jos ne vastaavat toisiaan, kirjoita nimesi, päivämäärä ja asiakirjan painos kirjaustiedoston riville, jolla on sama tiiviste. Kirjaus raukeaa, jos sääntö muuttuu.
review_uncited: Säännöt, joilla ei ole viitettä
review_catalogues: Materiaalit ja tuotteet
review_done: 'Katselmoinut {name} {date}, painos {edition}.'
review_applies: 'Koskee tyyppejä: {}.'
review_override: Korvaa voimassa ollessaan alemman sääntöpaketin säännön.
review_adopts: Kansallinen liite käyttää tälle suositusarvoa aina, kun sillä ei ole omaa sääntöä.
review_limit: Soveltamisalan ulkopuolella, kun
review_limits: 'Pysäyttää tarkistukset, jotka käyttävät: '
review_rerun: Tarkistukset toistetaan, kun
review_replaces: 'Tavallisten arvojen tilalla: '
review_where: 'missä '
review_evidence: 'Tähän asti varmistettu lähteestä: {}.'
review_when: Muodostetaan, kun
role permanent: Pysyvä kuorma
role favourable: Pysyvä kuorma, edullinen vaikutus
role leading: Määräävä muuttuva kuorma
role accompanying: Muu muuttuva kuorma
role accidental: Onnettomuuskuorma
review_written: 'Kirjoitettiin {count} sääntöä tiedostoon {document} ja täytettävä kirjaustiedosto {record}.'
review_kept: 'Kirjoitettiin {count} sääntöä tiedostoon {document}. {record} on jo olemassa, eikä sitä muutettu; nimeä uusi valitsimella --record.'
review_if: Jos
review_else_if: Muuten, jos
review_else: Muuten

# Sizing
candidate: Vaihtoehto
mass: Massa, kg/m
refused: mahdoton
but_stops: täyttyy, mutta ei sovi osalle {}
none_passes: Mikään vaihtoehdoista ({} kpl) ei täytä mitoitusehtoja.
sized_waived: 'Nämä tarkistukset on sivuutettu, joten valinta ei ehkä täytä niitä: {}.'
sized_given: 'Nämä arvot on annettu, ja ne ovat samat kaikille vaihtoehdoille: {}.'
sized_unverified: 'Näiden kokojen saatavuutta ei ole varmistettu, joten kysy toimittajalta: {}.'
sized_others: 'Mitoitusehdot eivät täyty: {}.'
sized_whole: Koko malli
sized_written: Valinnat ovat tiedostossa {}.
sized_not_written: Tiedostoa {} ei muutettu, koska jollekin rakenneosalle ei löytynyt vaihtoehtoa.
span_longest: Suurin jänneväli, m
span_at: Jänneväli, m, jako {}
span_limit: Pidemmän estää
span_note: Jännevälit ovat {} mm:n portain. Muut lähtötiedot ovat mallin mukaiset.

# The page
key id: Tunnus
key kind: Tyyppi
key note: Lisätieto laskelmaan
key choose: Mitoituksen vaihtoehdot
key group: Ryhmät
key defaults: Kaikkien rakenneosien oletukset
key groups: Rakenneosaryhmien oletukset
key reviews: Katselmointien kirjaustiedostot
hint spans: 'Jatkuvalle palkille jännevälin tilalle: 4,8; 3,6'
hint support: Palkin tuet numeroidaan 1:stä alkaen. Pilarin tai seinän alapää on `base`.
hint choose: 'stock tai luettelot, kuten {h: [198 mm, 223 mm]}'
hint axial: Puristus on negatiivinen.
a_reaction: Toisen rakenneosan tukireaktio
a_load: Kuorman arvot
page project: Kohde
page site: Rakennuspaikka ja rakennus
page actions: Kuormat
page text: Tiedosto tekstinä
page frame: Kehä
page kind: Uuden rakenneosan tyyppi
page add: Lisää
page copy: Kopioi
page remove: Poista
page size: Mitoita
page size_hint: Etsi kevyin mitoitusehdot täyttävä vaihtoehto
page use: Valitse
page as_text: Tekstinä
page as_form: Lomakkeena
page apply: Ota käyttöön
page drop: Hylkää muutokset
page text_stale: Teksti on muuttunut muualla sen jälkeen, kun aloitit. Kopioi tarvitsemasi ja hylkää muutokset.
page more: Lisää lähtötietoja
page by_parts: Anna osittain
page as_one: Yhtenä arvona
page type: Kuorman laji
page name: Nimi
page needed: Tarkistus tarvitsee tämän tiedon.
page undo: Kumoa
page redo: Tee uudelleen
page save: Tallenna
page saved: Tallennettu
page download: Tallenna ja lataa laskelma
page annex: Kansallinen liite
page language: Kieli
page no_verdict: Ei tulosta, koska mallissa on virheitä
page nothing: Lisää rakenneosa vasemmalta alhaalta tai valitse jokin.
page from_table: Tämä rakenneosa on taulukossa, ja sitä muokataan siellä.
page start: Aloita pohjasta
page empty: Tyhjä malli
page stale: Malli oli muuttunut välillä, joten mitään ei tehty. Yritä uudelleen.
page aside: Tiedostoa on muutettu tämän sivun ulkopuolella. Ristiriitaisissa kohdissa tiedosto pätee. Oma versiosi on tässä.
page dismiss: Hylkää oma versio
page offline: 'Kantava ei vastaa, joten tulokset voivat olla vanhoja:'
sized_attached: "Näiden mitat eivät muutu, joten poikkileikkaus ei ole mallissa annettua pienempi: {}."
page removed: Poistettu. Kumoa palauttaa sen.
page unapplied: Muokkaamaasi tekstiä ei ole otettu käyttöön, joten se ei näy tuloksissa eikä tallennu.
leads: '{} määräävä'
key under: Arvot, jotka korvaavat nämä yhden kansallisen liitteen osalta

# The choices and texts that the shipped packs' symbols can have
choice either: kumpi tahansa
choice as-stated: kuten annettu
choice one-way: samaan suuntaan
choice crossed-pairs: ristiruuviparit
choice screws: ruuvit
choice rods: liimatangot
choice plates: vahvikelevyt
choice box: kotelo
choice web: uuma
choice top-flange: ylälaippa
choice bottom-flange: alalaippa
choice inner: keskiripa
choice edge: reunaripa
choice hanger: palkkikenkä
choice bracket: kulmalevy
choice hold-down: vetoankkuri
choice yield: myötö
choice fracture: murto
choice steel: teräs
choice gypsum: kipsilevy
choice bare: suojaamaton
choice two-bare: enintään kaksi reunaa suojaamatta
choice protected: suojattu
choice added-timber: mittojen lisäys
choice reduced-load: pienennetty kuorma
choice inherent: suojaamattomana
choice cover: suojaus
choice permanent: pysyvä
choice long-term: pitkäaikainen
choice medium-term: keskipitkä
choice short-term: lyhytaikainen
choice instantaneous: hetkellinen
choice persistent: normaalisti vallitseva
choice accidental: onnettomuus
choice fire: tulipalo
choice imposed: hyötykuorma
choice snow: lumi
choice wind: tuuli
choice serviceability: käyttörajatila
choice ultimate: murtorajatila
choice solid: sahatavara
choice glulam: liimapuu
choice lvl: LVL
choice clt: CLT
choice agricultural: maatalousrakennus
choice coast: rannikko
choice sea: meri
choice brittle-walls: hauraat väliseinät
choice town: taajama
choice north-sea-island: Pohjanmeren saari
choice country: maaseutu
choice relaxed: kevennetty
choice roof: katto
choice structural: kantava rakenne
choice inland: sisämaa
choice rafter: kattovasa
choice tightened: tehostettu
choice softwood: havupuu
choice hardwood: lehtipuu
choice plywood: vaneri
choice parallel: yhdensuuntaiset
choice crossed: ristiviilutettu
choice edgewise: syrjällään
choice flatwise: lappeellaan
choice continuous: jatkuva
choice discrete: erilliset tuet
choice top: yläreuna
choice bottom: alareuna
choice ends: päissä
choice centre: keskellä
choice compressed-edge: puristettu reuna
choice tension-edge: vedetty reuna
choice constant: vakiomomentti
choice uniform-load: tasainen kuorma
choice central-load: pistekuorma keskellä
choice cantilever-uniform-load: uloke, tasainen kuorma
choice cantilever-tip-load: uloke, pistekuorma päässä
choice simple: yksiaukkoinen
choice cantilever: uloke
choice other: muu
choice uniform: tasainen
choice central: pistekuorma keskellä
choice tip: pistekuorma päässä
choice uniform-and-central: tasainen ja pistekuorma keskellä
choice uniform-and-tip: tasainen ja pistekuorma päässä
choice with-moments: momenttikuormia
choice flat: tasakatto
choice monopitch: pulpettikatto
choice duopitch: harjakatto
choice stairs: porras
choice balcony: parveke
choice at-edges: reiän reunoilla
choice around: reiän molemmin puolin
choice within: reiän kohdalla
choice unplaced: ei sijaintia
choice elsewhere: muualla
choice dent: painuman leveys
choice width: lattian leveys
choice floor: välipohja
choice main: pääkannattaja
choice secondary: toisiokannattaja
choice windswept: tuulinen
choice normal: normaali
choice sheltered: suojainen
choice smooth: sileä
choice rough: karkea
choice very-rough: hyvin karkea
choice horizontal: vaaka
choice vertical: pysty
choice auto: automaattinen
choice composite: komposiittiteoria
choice gamma: gammamenetelmä
choice extended-gamma: laajennettu gammamenetelmä
choice timoshenko: Timoshenkon palkkiteoria
choice shear-analogy: leikkausanalogia
choice layered-beam: kerrospalkkiteoria
choice rod: kierretanko
choice dowel: tappivaarna
choice bolt: pultti
choice nail: naula
choice screw: ruuvi
choice staple: hakanen
choice coach-screw: kansiruuvi
choice square: nelikulmainen
choice profiled: profiloitu
choice anchor: ankkurinaula
choice wide: lape
choice narrow: syrjä
choice single shear: yksileikkeinen
choice double shear: kaksileikkeinen
choice left: vasen
choice right: oikea
choice both: molemmat
choice open: avoin
choice filled: täytetty
choice support: tuen puoli
choice opposite: vastakkainen puoli
choice central plate: teräslevy keskellä
choice outer plates: teräslevyt ulkopinnoissa
choice one plate: teräslevy toisella puolella
choice several plates: useita teräslevyjä
choice variable: muuttuva
choice light: kevyt
choice heavy: raskas
choice dense: tiheä
choice none: ei mitään
choice predrilled: esiporattu
choice along: syysuunnassa
choice across: kohtisuoraan syitä vastaan
choice oblique: vinosti
choice medium: keskimääräinen
choice short-instantaneous: lyhytaikainen/hetkellinen
choice interpolated: interpoloitu
choice checked: tarkistetaan
choice exempt: ei rajoiteta
choice per-length: lappeen pituutta kohden
choice on-plan: vaakaprojektiota kohden
choice stud: tolppa
choice post: pilari
choice sheathed: levytetty
choice at-right-angles: kohtisuoraan
choice base: alapää
choice line: viivakuorma
choice point: pistekuorma
choice axial: normaalivoima
choice storey: kerros
choice timber: puu
choice concrete: betoni
choice wall: seinä
choice pinned: nivel
choice fixed: jäykkä
choice free: vapaa
choice roller: rullatuki
choice propped: toisesta päästä jäykkä
choice elements: rakenneosat
choice forces: rasitukset
choice envelope: verhokäyrä
choice selected: määräävät
choice equilibrium: staattinen tasapaino
choice characteristic: ominaisyhdistelmä
choice frequent: tavallinen yhdistelmä
choice quasi-permanent: pitkäaikaisyhdistelmä

# The reference. A section has its title, its first sentence and the heads of its columns.
reference_title: Hakuteos
reference_generated: Tuotettu sääntöpaketeista komennolla `kantava rules reference`.
reference_keys: Avaimet | Pisteellinen nimi on toisen avaimen alla oleva avain. Suureen voi antaa missä tahansa sopivassa
  yksikössä. | Avain | Merkitys | Arvo | Oletus
reference_forces: Voimasuureet | Kohdan `forces` jokaisella rivillä on mitoitusarvoja, ja rivi voi nimetä yhdistelmänsä
  avaimella `combination`. | Sarake | Merkitys | Arvo | Oletus
reference_loads: Kuormat | Kohdan `loads` jokaisella kuormalla on `action` ja ominaisarvo, tai se on toisen rakenneosan
  tukireaktio `reaction`. | Avain | Merkitys | Yksikkö | Lisäavaimet
reference_checks: Tarkistukset | Näitä nimiä käyttävät `waive`, `claims` ja `kantava explain`. | Tarkistus | Nimi | Lähde
  | Toistetaan nimellä
reference_assumed: Oletukset | Raportti luettelee näistä ne, joita on käytetty. | Oletetaan, että | Muussa tapauksessa
reference_limits: Soveltamisalan rajat | Näissä tapauksissa tarkistus jää soveltamisalan ulkopuolelle, tai kesken, jos
  se pyytää avainta. | Raja | Pyytää
reference_notes: Ei tarkisteta | Raportti luettelee näistä ne, jotka koskevat rakenneosaa. | Ei tarkisteta | Näin saat
  sen tarkistetuksi
reference_symbols: Suureet | Väite voi nimetä käyttöasteen `utilisation` ja ne näistä, joita sen tarkistus käyttää. Kohdassa
  `given` voi antaa ne, jotka eivät ole avaimia. | Suure | Merkitys | Yksikkö | Tarkistukset
reference_catalogues: Luettelot | Kohdassa `materials` malli voi muuttaa näiden ominaisuuksia. | Luettelo | Nimet | Ominaisuudet
value_number: luku
value_count: kokonaisluku
value_flag: '`true` tai `false`'
value_text: teksti
value_fraction: murtoluku, kuten L/300
value_list: luettelo
value_catalogue: luettelosta {}
value_signed: etumerkillinen
value_believed: uskottava välillä {} – {}
value_required: pakollinen
value_of id: teksti
value_of kind: tämä tyyppi
value_of group: nimiä kohdasta `groups`
value_of given: arvo kullekin suureelle
value_of waive: perustelu kullekin tarkistukselle
value_of claims: tarkistuksittain arvo kullekin suureelle
value_of note: teksti
value_of choose: '`stock` tai luettelo kullekin avaimelle'
value_of forces: luettelo; katso alta
value_of loads: luettelo; katso alta
value_of span: pituus
value_of spans: luettelo; m
value_of overhang_left: pituus
value_of overhang_right: pituus
value_of from_frame: '`frame` sekä `member` tai `node`'
value_of supports: '`simple`, `cantilever`, `propped`, `fixed`; tai luettelo arvoista `pinned`, `fixed`, `free`'
not_in_catalogue: luettelossa ei ole sitä; anna `{}` kohdassa `materials`
spring_unloaded: liitos on voimasuureen {} jousi sauvan {} solmussa {}, mutta ei ota sitä voimasuuretta
spring_unloaded_hint: ota se avaimella `from_frame`
