# What Kantava says of bad input, in Finnish. The packs hold their own hints and refusals.
#
# A key is the English text, with {} for each value. A translation takes the values in order, as {}, or by number, as
# {1} and {0}. They are shown as they are, unless the placeholder names a section of this file: {:message} or {0:type}
# is translated by that section. Any other brace is plain text. tests/words/ names each entry that is missing or unused.

message:
  "is the label of no formula, so nothing is forbidden": "ei ole minkään kaavan nimiö, joten mitään ei kielletä"
  "is no rule, limit or check, so nothing is kept": "ei ole sääntö, rajaus eikä tarkistus, joten mitään ei säilytetä"
  # Shared
  'use one of: {}, ...': 'käytä jotakin näistä: {}, ...'
  did you mean {}?: tarkoititko {}?
  'cannot be written: {}': 'kirjoittaminen ei onnistu: {:library}'
  check that the folder exists and that no other program has the file open:
    tarkista, että kansio on olemassa ja ettei tiedosto ole auki toisessa ohjelmassa
  hint: vihje

  # authoring
  names no pack: ei nimeä yhtään sääntöpakettia
  is no rule, check or input: ei ole sääntö, tarkistus eikä lähtötieto
  is not a product's pack: ei ole tuotteen sääntöpaketti
  'write `layer: product` in its pack.yaml': 'kirjoita sen pack.yaml-tiedostoon `layer: product`'
  none of the packs has an {}: missään paketissa ei ole tiedostoa {}
  must have the columns {}: siinä on oltava sarakkeet {}
  names no rule: ei nimeä mitään sääntöä
  is not a symbol or check of the kind {}: ei ole tyypin {} suure eikä tarkistus
  an example needs the key {}: esimerkistä puuttuu avain {}
  must be from 0 to 10 %: on oltava välillä 0...10 %
  write, for example, 2 %: kirjoita esimerkiksi 2 %
  is stated under `with`, so expecting it tests nothing:
    on annettu kohdassa `with`, joten sen odottaminen ei testaa mitään
  is expected, but the rules give {}: on odotettu arvo, mutta säännöt antavat arvon {}
  is expected, but the rules give not-applicable: on odotettu arvo, mutta sääntöjen mukaan tarkistus ei koske tapausta
  name another folder: nimeä toinen kansio
  is the name of a shipped pack: on ohjelman mukana tulevan paketin nimi
  choose another name: valitse toinen nimi
  'cannot be created: {}': 'luominen ei onnistu: {:library}'

  # cli
  already exists: on jo olemassa
  The model needs more memory than there is. Split it, or name some --elements.:
    Malli tarvitsee enemmän muistia kuin on käytettävissä. Jaa se osiin tai rajaa rakenneosat valitsimella --elements.
  This is a defect in Kantava. No verdict was reached.: Tämä on Kantavan ohjelmavirhe. Tarkistuksen tulosta ei saatu.
  unknown extension: tuntematon tiedostopääte
  is the document itself: on sama tiedosto kuin sääntöjen tuloste
  needs a model, or one pack under --packs: tarvitsee mallin tai yhden sääntöpaketin valitsimella --packs
  is not the hash of a rule: ei ole säännön tiiviste
  leave it as it was written: älä muuta tätä saraketta
  a review needs a name, a date and an edition: katselmoinnista kirjataan nimi, päivämäärä ja painos
  "`kantava rules review` writes a record to fill in": "`kantava rules review` kirjoittaa täytettävän kirjaustiedoston"
  is not a record of reviews: ei ole katselmointien kirjaustiedosto
  it needs the columns {}: siinä on oltava sarakkeet {}
  unknown format: tuntematon tulostusmuoto
  unknown extension; name a --format: tuntematon tiedostopääte; anna muoto valitsimella --format
  cannot be shown in a terminal: tätä muotoa ei voi näyttää päätteessä
  name a file with -o: anna tiedosto valitsimella -o
  unknown element: tuntematon rakenneosa
  unknown detail: tuntematon tulosteen laajuus
  write the output to another file: kirjoita tuloste toiseen tiedostoon
  is the model itself, or one of its tables: on itse malli tai jokin sen taulukoista
  is the trace itself: on itse tallenne
  'has a step that cannot be shown: {}': 'sisältää vaiheen, jota ei voi näyttää: {:message}'
  needs two or more packs: tarvitaan vähintään kaksi pakettia
  join them with commas: erota ne pilkuilla
  unknown check: tuntematon tarkistus
  name another file: nimeä toinen tiedosto
  needs at least one pack: tarvitaan vähintään yksi paketti
  such as EN or FI: esimerkiksi EN tai FI
  write the options after `{}`: kirjoita valitsimet komennon `{}` jälkeen
  is no check or rule: ei ole tarkistus eikä sääntö
  unknown schema: tuntematon skeema

  # effects
  its combinations and load patterns give more than {} sections to check:
    sen yhdistelmistä ja kuormituskuvioista tulee yli {} tarkistettavaa poikkileikkausta
  put actions that exclude each other in a `group`, or list your own `combinations`:
    anna toisensa poissulkeville kuormille sama `group` tai luettele omat yhdistelmät kohdassa `combinations`
  the action {} loads it, but is in no listed {} combination:
    kuorma {} kuormittaa sitä, mutta ei ole missään luetellussa {:state} yhdistelmässä
  add it to `combinations`; self-weight belongs to the first permanent action:
    lisää se kohtaan `combinations`; omapaino kuuluu ensimmäiseen pysyvään kuormaan
  give too low a value of {} in {}: antavat suureelle {} liian pienen arvon yhdistelmässä {}
  it must not be negative: se ei saa olla negatiivinen
  must be from 0 to {}: on oltava välillä 0...{}
  such as 1/200: esimerkiksi 1/200
  the frame has no loads: kehällä ei ole kuormia
  list them under `loads`: luettele ne kohdassa `loads`
  its combinations and members give more than {} pieces to check:
    sen yhdistelmistä ja sauvoista tulee yli {} tarkistettavaa sauvanosaa
  a member of the frame has no stiffness: jollakin kehän sauvalla ei ole jäykkyyttä
  check the values that are `given`: tarkista kohdassa `given` annetut arvot
  'the frame is a mechanism{}: the node {} can {}': 'kehä on mekanismi{:motion}: solmu {} pääsee {:motion}'
  add a support or a member, or take out a hinge: lisää tuki tai sauva, tai poista jokin nivel
  add a rod that crosses it: lisää sen kanssa ristikkäinen vetotanko
  the slack of its rods does not settle in {}: vetotankojen löystymisen laskenta ei suppene yhdistelmässä {}
  the frame is nearly a mechanism; check the stiffnesses and their units:
    kehä on lähes mekanismi; tarkista jäykkyydet ja niiden yksiköt
  is not the id of a joint: ei ole minkään liitoksen tunnus
  has no stiffness: sillä ei ole jäykkyyttä
  takes tension only, so it runs between two hinges: ottaa vain vetoa, joten sen on oltava kahden nivelen välissä
  make a member of each part; a spring may be for N alone:
    tee kustakin osasta oma sauva; jousen voi antaa vain normaalivoimalle N
  loads {}, which takes tension only: kuormittaa sauvaa {}, joka ottaa vain vetoa
  load its nodes: kuormita sen solmuja
  'forces would flow in a cycle: {}': 'voimat kiertäisivät silmukassa: {}'
  is not the id of an element: ei ole minkään rakenneosan tunnus
  add an element of the kind {}: lisää rakenneosa, jonka tyyppi on {:alternatives}
  is of the kind {}: on tyyppiä {}
  name a {}: nimeä rakenneosa, jonka tyyppi on {:alternatives}
  cannot pass on {}, which is a vector: ei voi siirtää suuretta {}, koska se on vektori
  is not a support of {}: ei ole osan {} tuki
  '{} has no reaction in this direction': osalla {} ei ole tukireaktiota tässä suunnassa
  has no `spacing`, which would turn its reaction into a line load:
    siltä puuttuu jako `spacing`, jolla tukireaktio muutetaan viivakuormaksi
  'state it, or write `as: point`': 'anna jako tai kirjoita `as: point`'

  # formula
  'wrong dimension in {}: one part is {}, the other {}':
    'väärä dimensio {:formula}: toinen osa on {:type}, toinen {:type}'
  give a constant its unit, as in 150 [mm], or declare the `units` of an empirical formula:
    anna vakiolle yksikkö, kuten 150 [mm], tai ilmoita kokeellisen kaavan yksiköt kohdassa `units`
  the empirical formula does not say in which unit it takes {}:
    kokeellinen kaava ei kerro, missä yksikössä {} sijoitetaan
  add it to `units`: lisää se kohtaan `units`
  '{} calculates with text or a condition': '{} laskee tekstillä tai ehdolla'
  'wrong dimension in {}: a value with a unit needs a constant exponent':
    'väärä dimensio {:formula}: yksiköllisen arvon eksponentin on oltava vakio'
  '{} compares with a value that cannot occur': '{} vertaa arvoon, joka ei ole mahdollinen'
  '{} takes {} argument(s), but {} has {}': funktion {} argumenttien määrä on {}, mutta lausekkeessa {} niitä on {}
  has a vector for its condition: sen ehto on vektori
  reduce it with any or all: supista se funktiolla any tai all
  combines vectors whose lengths do not fit: yhdistää vektoreita, joiden pituudet eivät sovi yhteen
  is longer than the limit of {} characters: on pidempi kuin sallitut {} merkkiä
  split it into several rules: jaa se useaksi säännöksi
  "is not a formula: '#' has no meaning in one": "ei ole kaava: merkki '#' ei tarkoita kaavassa mitään"
  'is not a formula: {}': 'ei ole kaava: {:library}'
  'write every product with *, and a unit in brackets: 150 [mm]':
    'merkitse jokainen kertolasku merkillä * ja yksikkö hakasulkeisiin: 150 [mm]'
  holds a number that is too large to be meant: sisältää epäuskottavan suuren luvun
  uses something that formulas do not allow: sisältää jotakin, mitä kaavoissa ei sallita
  a formula holds numbers, symbols, + - * / **, comparisons, and/or/not, 'a if c else b' and named functions:
    kaavassa voi olla lukuja, suureita, + - * / **, vertailuja, and/or/not, 'a if c else b' ja nimettyjä funktioita
  "'in' needs a list of options": "'in' tarvitsee luettelon vaihtoehdoista"
  write, for example, use in ("a", "b"): kirjoita esimerkiksi use in ("a", "b")
  to interpolate, a table needs two or more keys in rising order:
    interpolointia varten taulukossa on oltava vähintään kaksi avainta nousevassa järjestyksessä
  the table has no rows: taulukossa ei ole rivejä
  the row {} has {} values for {} columns: rivin {} arvojen määrä on {}, mutta sarakkeiden {}

  # mechanics
  has {} actions, beyond the limit of {}: sillä on {} kuormaa, kun yläraja on {}
  list your own `combinations`: luettele omat yhdistelmät kohdassa `combinations`
  its actions give over a million million combinations, beyond the limit of {}:
    sen kuormista tulee yli biljoona yhdistelmää, kun yläraja on {}
  its actions give {} combinations, beyond the limit of {}: sen kuormista tulee {} yhdistelmää, kun yläraja on {}
  put actions that exclude each other in a `group`, merge like ones, or list your own `combinations`:
    anna toisensa poissulkeville kuormille sama `group`, yhdistä samanlaiset tai luettele omat yhdistelmät kohdassa `combinations`

  # model
  unknown kind: tuntematon tyyppi
  the model has no elements: mallissa ei ole rakenneosia
  needs the key 'factors': avain 'factors' puuttuu
  'write, for example, factors: {G: ..., Q: ...}': 'kirjoita esimerkiksi factors: {G: ..., Q: ...}'
  declare the reversed action as one of its own: määrittele vastakkaissuuntainen kuorma omana kuormanaan
  an action cannot exclude itself: kuorma ei voi sulkea pois itseään
  a permanent action always acts, so it neither excludes nor is excluded:
    pysyvä kuorma vaikuttaa aina, joten se ei sulje pois muita eikä sitä voi sulkea pois
  has {} entries, but {} span(s) need {}: tukia on lueteltu {}, mutta kenttiä on {}, joten tukia tarvitaan {}
  has no support between two spans: kahden kentän välistä puuttuu tuki
  join the two into one span: yhdistä ne yhdeksi kentäksi
  'the beam is a mechanism: it can turn about its one support':
    'palkki on mekanismi: se pääsee kiertymään ainoan tukensa ympäri'
  'the beam is a mechanism: nothing holds it': 'palkki on mekanismi: mikään ei tue sitä'
  it needs two supports, or one that is fixed: se tarvitsee kaksi tukea tai yhden jäykän tuen
  cannot stand together with `span`: ei käy yhdessä avaimen `span` kanssa
  must have from 1 to {} entries: luettelossa on oltava 1...{} alkiota
  this end is free already: tämä pää on jo vapaa
  lengthen the span instead: pidennä sen sijaan kenttää
  'is off the span: the beam runs from 0 to {} mm': 'on palkin ulkopuolella: palkki on välillä 0...{} mm'
  measure from its left end: mittaa palkin vasemmasta päästä
  needs the key 'at': avain 'at' puuttuu
  give its distance from the left end of the beam: anna etäisyys palkin vasemmasta päästä
  an axial load at the right end goes straight into the support:
    oikeassa päässä oleva aksiaalikuorma menee suoraan tuelle
  an axial load at the left end goes straight into the support:
    vasemmassa päässä oleva aksiaalikuorma menee suoraan tuelle
  leave out `at`: jätä `at` pois
  needs a `span` or `spans`: jänneväli `span` tai `spans` puuttuu
  cannot stand together with `forces`: ei käy yhdessä avaimen `forces` kanssa
  give characteristic loads or design forces: anna joko ominaiskuormat tai mitoitusvoimat
  must be a list of at most {} loads: on oltava luettelo, jossa on enintään {} kuormaa
  write [] for self-weight alone: kirjoita [], jos kuormana on vain omapaino
  is an axial load, which the kind {} does not check: on aksiaalikuorma, jota tyyppi {} ei tarkista
  '`as: {}` needs `support: {}`': '`as: {}` edellyttää, että `support: {}`'
  'a load needs at least one of: {}': 'kuormalle on annettava ainakin yksi näistä: {}'
  must be a list of from 1 to {} loads: on oltava luettelo, jossa on 1...{} kuormaa
  duplicate id: tunnus on jo käytössä
  a material of this name already exists: tämänniminen materiaali on jo olemassa
  give the changed one a new name: anna muutetulle materiaalille uusi nimi
  needs the key 'base': avain 'base' puuttuu
  the grid needs the key {}: ruudukko tarvitsee avaimen {}
  the grid has no place {} in row {} to leave out: ruudukossa ei ole pois jätettävää paikkaa {} rivissä {}
  a group may have at most {} places: ryhmässä voi olla enintään {} paikkaa
  check a larger rectangle as a `joint`: tarkista suurempi suorakaide `joint`-rakenneosana
  the group has no fasteners: ryhmässä ei ole liittimiä
  state a `grid`, `circles` or `places`: anna `grid`, `circles` tai `places`
  the fasteners {} and {} are at the same place: liittimet {} ja {} ovat samassa paikassa
  is for a derived column of the forces, and names one number that needs no forces: koskee voimien johdettua saraketta ja nimeää yhden voimista riippumattoman luvun
  name the catalogue material that it starts from: nimeä luettelon materiaali, johon se perustuu
  is in the catalogue {}, which does not fit here: on luettelossa {}, joka ei sovi tähän
  unknown material or product: tuntematon materiaali tai tuote
  says the same as {}: tarkoittaa samaa kuin {}
  cannot hold a list within a list: luettelon sisällä ei voi olla luetteloa
  'has a part that cannot be read: {}': 'sisältää osan, jota ei voi lukea: {}'
  needs the key 'action': avain 'action' puuttuu
  is not a finite number, and {} is not a value of the site: ei ole äärellinen luku, eikä {} ole rakennuspaikan suure
  'has the wrong dimension: it is {}': 'väärä dimensio: arvo on {:type}'
  this load takes a unit like {}: tämän kuorman yksikkö on esimerkiksi {}
  unknown function {}: tuntematon funktio {}
  'reactions would flow in a cycle: {}': 'tukireaktiot kiertäisivät silmukassa: {}'
  model the parts that hold each other as a frame: mallinna toisiaan tukevat osat kehänä
  has no reactions: sillä ei ole tukireaktioita
  name an element that has a span and loads, a CLT wall with loads, or a frame:
    nimeä rakenneosa, jolla on jänneväli ja kuormia, kuormitettu CLT-seinä tai kehä
  is not the id of an element or a frame: ei ole minkään rakenneosan eikä kehän tunnus
  a reaction takes no `action`: tukireaktiolle ei anneta avainta `action`
  it carries every action of its sender: se tuo mukanaan kuormittavan osan kaikki kuormat
  needs the key 'support': avain 'support' puuttuu
  count a beam's supports from 1, or write {}, or a frame's node:
    anna palkin tuen numero ykkösestä alkaen, {} tai kehän solmu
  'has `times: 0`': 'sen kerroin on `times: 0`'
  leave the load out: jätä kuorma pois
  this program reads models of format {}: tämä ohjelma lukee malleja, joiden muoto on {}
  'is not a model: it must be a mapping of keys to values':
    'ei ole malli: sen on koostuttava avaimista ja niiden arvoista'
  '`kantava new` writes a model to start from': '`kantava new` kirjoittaa mallipohjan'
  'write `kantava: {}`, or upgrade Kantava': 'kirjoita `kantava: {}` tai päivitä Kantava'
  list them under `elements`: luettele ne kohdassa `elements`
  needs the key 'packs', with at least one pack: tarvitaan avain 'packs' ja siihen vähintään yksi sääntöpaketti
  first used at {}: käytetty ensin kohdassa {}
  the group has no element: ryhmässä ei ole yhtään rakenneosaa
  give it `ids`, or name it in `group`: anna sille `ids` tai nimeä se rakenneosan kohdassa `group`
  matches no element: ei vastaa yhtään rakenneosaa
  unknown group: tuntematon ryhmä
  declare it under `groups`: määrittele se kohdassa `groups`
  belongs to the whole model: koskee koko mallia
  give it at the top level: anna se mallin ylimmällä tasolla
  is not a computed value, so it cannot be given: ei ole laskettu arvo, joten sitä ei voi antaa kohdassa `given`
  'it is an input: state it as a key of its own': 'se on lähtötieto: anna se omana avaimenaan'
  is not a check of the kind {}: ei ole tyypin {} tarkistus
  a waiver needs its reason, in words: sivuuttamiselle on annettava sanallinen peruste
  is not a number that the rules know: ei ole sääntöjen tuntema lukuarvo

  # model/frames
  'a load needs exactly one of: {}': 'kuormalle on annettava täsmälleen yksi näistä: {}'
  'a varying load has two values: at its start and at its end': 'trapetsikuormalla on kaksi arvoa: alussa ja lopussa'
  '`from` must lie before `to`': kohdan `from` on oltava ennen kohtaa `to`
  states {} a second time: antaa suureen {} toiseen kertaan
  '{} is not a node of the frame {}': '{} ei ole kehän {} solmu'
  '{} is not a force here': '{} ei ole tässä käytettävissä oleva voimasuure'
  matches no frame: ei vastaa yhtään kehää
  must name one `frame`: kohdassa `frame` on nimettävä yksi kehä
  the model has no `frames`: mallissa ei ole kehiä (`frames`)
  matches no member of a frame: ei vastaa minkään kehän sauvaa
  matches no member of this frame: ei vastaa yhtään tämän kehän sauvaa
  matches no support of this frame: ei vastaa yhtään tämän kehän tukea
  matches no node of this frame: ei vastaa yhtään tämän kehän solmua
  needs either a `member`, perhaps with a `node`, or a `support`:
    tarvitaan joko `member` ja mahdollisesti `node`, tai `support`
  the member {} has none of these nodes: mikään näistä solmuista ei ole sauvalla {}
  the node {} is on none of these members: solmu {} ei ole millään näistä sauvoista
  names no support: ei nimeä yhtään tukea
  cannot stand together with `{}`: ei käy yhdessä avaimen `{}` kanssa
  needs a `node`, and may have one or two others as `relative_to`:
    tarvitaan `node`, ja kohdassa `relative_to` voi olla yksi tai kaksi muuta solmua
  'give each of its forces as a formula of: {}': 'anna kukin sen voimista kaavana näistä: {}'
  needs the key 'direction': avain 'direction' puuttuu
  name the axis that it turns about, such as +Y: nimeä akseli, jonka ympäri se kiertää, esimerkiksi +Y
  needs a `member` or a `node`: tarvitaan joko `member` tai `node`
  needs a `{}`: avain `{}` puuttuu
  a point load has either a `node`, or a `member` and `at`:
    pistekuormalle annetaan joko `node` tai sekä `member` että `at`
  only a load along X, Y or Z can be projected: vain X-, Y- tai Z-suuntaisen kuorman voi antaa projektiolle
  is off the member {}, which runs from 0 to {} mm: 'on sauvan {} ulkopuolella: sauva on välillä 0...{} mm'
  measure from its first node: mittaa sauvan ensimmäisestä solmusta
  needs a `width`, or the frame a `spacing`: tarvitaan kuormitusleveys `width` tai kehäjako `spacing`
  must be [X, Z] in a plane frame, or [X, Y, Z]: on oltava tasokehässä [X, Z] ja muuten [X, Y, Z]
  put quotes round a decimal comma: kirjoita desimaalipilkullinen luku lainausmerkkeihin
  has {} coordinates, but the first node has {}: sillä on {} koordinaattia, mutta ensimmäisellä solmulla {}
  has zero length between the nodes {} and {}: pituus solmujen {} ja {} välillä on nolla
  'is not straight: the node {} is {} mm off it': 'ei ole suora: solmu {} on {} mm sivussa sauvan linjalta'
  move the node, or make a member of each straight part: siirrä solmua tai tee kustakin suorasta osasta oma sauva
  must be listed in order along the member: solmut on lueteltava järjestyksessä sauvaa pitkin
  needs the key 'nodes': avain 'nodes' puuttuu
  list the nodes that it runs through, as [A, B]: luettele solmut, joiden kautta se kulkee, esimerkiksi [A, B]
  is not for a frame's member: ei kuulu kehän sauvalle
  it has its length and loads from the frame: sauva saa pituutensa ja kuormansa kehästä
  needs at least two nodes: tarvitaan vähintään kaksi solmua
  must be 0 deg or 180 deg in a plane frame: on oltava tasokehässä 0 deg tai 180 deg
  h is the size in the frame's plane: h on mitta kehän tasossa
  the kind {} cannot be a frame's member: tyyppi {} ei voi olla kehän sauva
  'is a loose node: no member runs to it': 'on irrallinen solmu: siihen ei liity yhtään sauvaa'
  name it in a member's `nodes`, also where it lies within one, or remove it:
    mainitse se sauvan kohdassa `nodes`, vaikka se olisi sauvan keskellä, tai poista se
  holds the node in no direction: ei tue solmua missään suunnassa
  'a sloping roller is written {Z: fixed, slope: 30 deg}': 'vino rullatuki kirjoitetaan {Z: fixed, slope: 30 deg}'
  "state a stiffness, or a joint's id as in {joint: knee}":
    'anna jäykkyys tai liitoksen tunnus, esimerkiksi {joint: knee}'
  a joint has no stiffness in torsion: liitoksella ei ole vääntöjäykkyyttä
  state a stiffness: anna jäykkyys
  '{} is not an end of the member': '{} ei ole sauvan pää'
  divide the member in two at this node: jaa sauva kahtia tässä solmussa
  stands at a hinge: on nivelen kohdalla
  leave the node out of `hinges`: jätä solmu pois kohdasta `hinges`
  only a moment can be free: vain momentin voi vapauttaa
  state a small stiffness: anna pieni jäykkyys

  # model/tables
  is not a declared action: ei ole määritelty kuorma
  duplicate name: nimi on jo käytössä
  declare it under `actions`: määrittele se kohdassa `actions`
  has other stations for {} than for {}: sillä on kuormalle {} eri laskentapisteet kuin kuormalle {}
  'forces can be added only at the same stations: export them so, or export combinations':
    'voimat voi laskea yhteen vain samoissa pisteissä: vie ne samoista pisteistä tai vie yhdistelmät'
  has two different rows of {} at every station, or runs through them twice:
    sillä on kuormalle {} kaksi eri riviä joka pisteessä, tai pisteet käydään läpi kahdesti
  declare an action for each load case, such as G1 and G2:
    määrittele jokaiselle kuormitustapaukselle oma kuorma, esimerkiksi G1 ja G2
  has more rows for one action than for another, and no column x:
    sillä on yhdelle kuormalle enemmän rivejä kuin toiselle, eikä saraketta x ole
  has other stations for one action than for another: sillä on eri kuormille eri laskentapisteet
  has `{}` in the model, and rows here too: sillä on mallissa `{}` ja lisäksi rivejä tässä taulukossa
  is of a kind that takes no forces: on tyyppiä, jolle ei anneta voimia
  the kind {} has no force {}, but the tables give it one:
    tyypillä {} ei ole voimasuuretta {}, mutta taulukot antavat sen
  '{} has rows of {} in both {} and {}': rakenneosalla {} on kuorman {} rivejä sekä taulukossa {} että taulukossa {}
  is also given by another column: on annettu myös toisessa sarakkeessa
  must have from 1 to {} rows under its header: otsikkorivin alla on oltava 1...{} riviä
  needs the key 'file': avain 'file' puuttuu
  write it in the header, as {} [{}]: kirjoita se otsikkoon, esimerkiksi {} [{}]
  no combination in {} has this name: tiedostossa {} ei ole tämännimistä yhdistelmää
  decides no row, since {} comes first: ei määrää yhtään riviä, koska {} on ennen sitä
  put the narrower pattern before the wider: kirjoita suppeampi hakuehto ennen laajempaa
  is already reversed, as the program behind {} needs:
    etumerkki on jo käännetty, kuten tiedoston {} tehnyt ohjelma edellyttää
  remove it from `flip`: poista se kohdasta `flip`
  '{} has no such force': tiedostossa {} ei ole tätä voimasuuretta
  '{} has this column itself': tiedostossa {} on jo tämä sarake
  does not belong in a table of forces by action: ei kuulu taulukkoon, jossa voimat ovat kuormittain
  the actions decide it: se määräytyy kuormista
  has no column {}: sarake {} puuttuu
  add it, or give `{}` for this table in the model; or name each row's `action`:
    lisää se tai anna mallissa tälle taulukolle `{}`; tai nimeä kunkin rivin kuorma sarakkeessa `action`
  has no column of forces: siinä ei ole yhtään voimasaraketta
  has no rows under its header: otsikkorivin alla ei ole rivejä
  an envelope cannot be added to other actions: verhokäyrää ei voi laskea yhteen muiden kuormien kanssa
  export each load case: vie jokainen kuormitustapaus erikseen
  every row needs it: se tarvitaan joka rivillä
  the column {} is mapped to another unit, {}: sarakkeelle {} on mallissa annettu eri yksikkö, {}
  leave the unit out of the map: jätä yksikkö pois sarakkeen määrittelystä
  '{} has no such sheet': tiedostossa {} ei ole tätä välilehteä
  'several sheets could be the table: {}': 'taulukko voi olla usealla välilehdellä: {}'
  name one with `sheet`, or all with "*": nimeä yksi kohdassa `sheet` tai kaikki merkinnällä "*"
  has no header row with the column {}: siinä ei ole otsikkoriviä, jolla on sarake {}
  'name a column {}, or map one to it: columns: {Your header: {}}':
    'anna jollekin sarakkeelle nimi {} tai määrittele vastaavuus: columns: {Oma otsikko: {}}'
  '{} has no such column': tiedostossa {} ei ole tätä saraketta
  '{}; or map it under `columns`, or list it under `ignore`':
    '{:message}; tai määrittele sen vastine kohdassa `columns` tai ohita se kohdassa `ignore`'
  '{} has several loadings': tiedostossa {} on useita kuormituksia
  leave this key out, and the file's own names are used: jätä tämä avain pois, niin käytetään tiedoston omia nimiä
  has other columns or units than the first block: siinä on eri sarakkeet tai yksiköt kuin ensimmäisessä lohkossa
  list each into a file of its own: tulosta kukin omaan tiedostoonsa
  has forces under no header: siinä on voimia ilman otsikkoriviä
  list with headers: tulosta otsikoiden kanssa
  has a second table after the first: ensimmäisen taulukon jälkeen on toinen
  export each combination to a file or sheet of its own:
    vie kukin yhdistelmä omaan tiedostoonsa tai omalle välilehdelleen
  has more forces after its closing summary: loppuyhteenvedon jälkeen on vielä voimia
  has forces before any member's number: siinä on voimia ennen ensimmäistäkään sauvan numeroa
  is not of the form {}: ei ole muotoa {}
  export the tab Values, in English: vie välilehti Values englanninkielisenä
  there is no such file: tiedostoa ei ole
  a table is relative to the model: taulukon polku annetaan mallin kansiosta lähtien
  has no meaning for a SAF workbook: ei koske SAF-työkirjaa
  'needs `holds: elements` or `holds: forces`': 'tarvitaan `holds: elements` tai `holds: forces`'
  has no meaning for a table of elements: ei koske rakenneosataulukkoa
  has no meaning for a table that is read as it was exported:
    ei koske taulukkoa, joka luetaan sellaisena kuin se on viety ohjelmasta
  contradicts the System of units on the sheet Model, by which it is [{}]:
    on ristiriidassa välilehden Model kohdan System of units kanssa, jonka mukaan yksikkö on [{}]
  mend the one that is wrong: korjaa niistä se, joka on väärin
  must be Metric or Imperial on the sheet Model: on oltava välilehdellä Model joko Metric tai Imperial
  names something that the workbook lacks: viittaa johonkin, mitä työkirjassa ei ole
  a rectangle has two parameters: suorakaiteella on kaksi parametria
  must say which way the sections stand: sen on kerrottava, miten päin poikkileikkaukset ovat
  must be pairs such as 17|24: on annettava pareina, kuten 17|24
  names no load case of the workbook: ei ole mikään työkirjan kuormitustapauksista

  # packs
  must not be negative: ei saa olla negatiivinen
  needs the key {}: avain {} puuttuu
  duplicate column: sama sarake on kahdesti
  unknown column: tuntematon sarake
  there is no such file in {}: tiedostoa ei ole kansiossa {}
  has no header with the column 'name': siinä ei ole otsikkoriviä, jolla on sarake 'name'
  is a workbook: on työkirja
  save it as CSV: tallenna se CSV-muodossa
  has no rows: siinä ei ole rivejä
  has {} cells under {} headers: rivillä on {} solua, mutta otsikoita on {}
  the name {} is already in the catalogue: nimi {} on jo luettelossa
  has the value {} in a column without a header: arvo {} on sarakkeessa, jolla ei ole otsikkoa
  has no name: nimi puuttuu
  a unit belongs in its header, as in b [mm]: yksikkö kuuluu otsikkoon, esimerkiksi b [mm]
  unknown evidence {}: tuntematon lähteen laji {}
  write thousands without a separator, and some decimal number with other than three decimals:
    kirjoita tuhannet ilman erotinta ja jokin desimaaliluku muulla kuin kolmella desimaalilla
  the analysis needs `uses` for {}: 'analyysi tarvitsee kohtaan `uses` nämä: {}'
  include a kind that has them: sisällytä tyyppi, jolla ne on
  name a symbol for each, or include a kind that does: nimeä kullekin suure tai sisällytä tyyppi, joka nimeää ne
  makes {} a vector, but the analysis needs one value: tekee suureesta {} vektorin, mutta analyysi tarvitsee yhden arvon
  reduce it with sum, min, max or item: tee siitä yksi arvo funktiolla sum, min, max tai item
  the analysis needs the row sets {}: analyysi tarvitsee rivijoukot {}
  also needs {}: lisäksi tarvitaan {}
  unknown symbol {}: tuntematon suure {}
  is nothing that the analysis uses: analyysi ei käytä tällaista
  'wrong dimension: {} must be in {}': 'väärä dimensio: suureen {} on oltava {:unit}'
  is not an input: ei ole lähtötieto
  is not a symbol of an action: ei ole kuorman suure
  is not a column of any kind: ei ole minkään tyypin sarake
  'overrides nothing: no lower layer defines it': 'ei korvaa mitään: mikään alempi taso ei määrittele sitä'
  check its `kinds`, and that this pack extends the one that defines it:
    tarkista sen `kinds` ja se, että tämä paketti laajentaa sen määrittelevää pakettia
  "it is a material's property or an input: change it under `materials` in the model":
    'se on materiaalin ominaisuus tai lähtötieto: muuta se mallin kohdassa `materials`'
  'would never run: it is for actions, and only elements are checked':
    'jäisi aina tekemättä: se koskee kuormia, ja vain rakenneosat tarkistetaan'
  to refuse an action, use `refuse`: kuorman voi hylätä kohdassa `refuse`
  belongs to the whole model, so an override for some elements would not reach their loads:
    koskee koko mallia, joten vain joitakin rakenneosia koskeva korvaus ei vaikuttaisi niiden kuormiin
  'write kinds: [{}], and read only the symbols of the site':
    'kirjoita kinds: [{}] ja käytä vain rakennuspaikan suureita'
  affects no check: ei vaikuta mihinkään tarkistukseen
  under `affects`, name a check of its kinds or a symbol that one reads:
    nimeä kohdassa `affects` jokin sen tyyppien tarkistus tai tarkistuksen käyttämä suure
  asks for {}, which is no input: pyytää arvoa {}, joka ei ole lähtötieto
  shows {}, which its condition does not read: näyttää suureen {}, jota sen ehto ei käytä
  'the shorthand of {} is not a valid pattern: {}':
    'lähtötiedon {} lyhennysmerkintä ei ole kelvollinen säännöllinen lauseke: {}'
  the shorthand of {} has a group {}, but no such field:
    lähtötiedon {} lyhennysmerkinnässä on ryhmä {}, mutta sellaista kenttää ei ole
  affects {}, which is no check or symbol: vaikuttaa kohteeseen {}, joka ei ole tarkistus eikä suure
  cannot depend on the columns of a row: ei voi riippua rivin sarakkeista
  takes rows by {}, which is no column: valitsee rivit suureella {}, joka ei ole sarake
  cannot be used as a symbol: ei kelpaa suureen tunnukseksi
  use letters, digits and _, and avoid words like 'in' and 'pi':
    käytä kirjaimia, numeroita ja merkkiä _, ja vältä sanoja kuten 'in' ja 'pi'
  an override needs a citation of its own: korvaava sääntö tarvitsee oman lähdeviitteen
  'add cite: {clause: ...}': 'lisää cite: {clause: ...}'
  a check needs a citation: tarkistus tarvitsee lähdeviitteen
  a combination is formed for the whole model, not for a kind:
    yhdistelmä muodostetaan koko mallille eikä yhdelle tyypille
  'write kinds: [{}]': 'kirjoita kinds: [{}]'
  must be a single comparison: on oltava yksi vertailu
  write, for example, demand <= capacity: kirjoita esimerkiksi demand <= capacity
  there is no catalogue {}: luetteloa {} ei ole
  is installed, but its entry point {} is not a package that holds a {}:
    on asennettu, mutta sen aloituskohta {} ei ole Python-paketti, jossa on {}
  is installed twice, as {}: 'on asennettu kahdesti: {:all}'
  uninstall one of them: poista toinen asennus
  is beyond the limit of {} packs: paketteja on enemmän kuin sallitut {}
  'two packs are named {}: {} and {}': 'kahden paketin nimi on {}: {} ja {}'
  'packs extend each other: {}': 'paketit laajentavat toisiaan: {}'
  a pack of the layer {} cannot extend one of {}: tason {} paketti ei voi laajentaa tason {} pakettia
  'the packs {} and {} exclude each other: both override {} and {} more':
    'paketit {} ja {} sulkevat toisensa pois: kumpikin korvaa säännöt {} ja {} muuta'
  'the packs {} and {} exclude each other: both override {}':
    'paketit {} ja {} sulkevat toisensa pois: kumpikin korvaa säännöt {}'
  use one of them; `kantava compare` audits a model under each in turn:
    käytä vain toista; `kantava compare` tarkistaa mallin kummallakin vuorollaan
  "{} is a product's pack, which must act on that product alone":
    '{} on tuotteen paketti, joka saa vaikuttaa vain siihen tuotteeseen'
  'leave it out: it comes in with the material or fastener whose catalogue row names it':
    'jätä se pois: se tulee mukaan sen materiaalin tai liittimen kanssa, jonka luettelorivi nimeää sen'
  only a narrower kind's rule can override an input, and no input a rule; see pack {} ({}):
    lähtötiedon voi korvata vain suppeamman tyypin sääntö, eikä lähtötieto voi korvata sääntöä; katso paketti {} ({})
  pack {} redefines what pack {} ({}) defines:
    paketti {} määrittelee uudelleen sen, minkä paketti {} ({}) jo määrittelee
  pack {} and pack {} ({}) both override it, and are of one layer:
    sekä paketti {} että paketti {} ({}) korvaavat sen, ja ne ovat samalla tasolla
  'add `override: true` and a citation, or use another name':
    'lisää `override: true` ja lähdeviite tai käytä toista nimeä'
  is defined twice in pack {} ({}): on määritelty kahdesti paketissa {} ({})
  join the two as `cases`: yhdistä ne kohdan `cases` tapauksiksi
  use one of the packs, or let one extend the other: käytä vain toista pakettia tai anna toisen laajentaa toista
  needs an input of this name and of the type text, to hold the id:
    rakenneosan tunnusta varten tarvitaan tämänniminen lähtötieto, jonka tyyppi on text
  unknown kind {}: tuntematon tyyppi {}
  the kind {} has no flag {}: tyypillä {} ei ole kyllä/ei-lähtötietoa {}
  the kind {} has no {}: tyypillä {} ei ole rivijoukkoa {}
  '{} depends on the forces, so it cannot be measured before they are sent':
    '{} riippuu voimista, joten sitä ei voi määrittää ennen niiden siirtämistä'
  '{} is not a column that it can fill': '{} ei ole sarake, jonka se voi täyttää'
  unknown symbol {} for the kind {}: tyypillä {1} ei ole suuretta {0}
  '{} reads columns other than those of the {}': '{} käyttää muita kuin rivijoukon {} sarakkeita'
  'wrong dimension: {} does not fit the column {}': 'väärä dimensio: {} ei sovi sarakkeeseen {}'
  unknown pack: tuntematon sääntöpaketti
  '{}; or give a folder, as ./house': '{:message}; tai anna kansio, esimerkiksi ./house'
  there is no {} in {}: kansiossa {1} ei ole tiedostoa {0}
  a pack's folder is relative to the file that names it: paketin polku annetaan sen nimeävän tiedoston kansiosta lähtien
  inside { }, put quotes round a text that holds a comma:
    kirjoita pilkun sisältävä teksti sulkeiden { } sisällä lainausmerkkeihin
  must be two values: on annettava kaksi arvoa
  write the least and the greatest, as [1 mm, 2 m]: kirjoita pienin ja suurin, esimerkiksi [1 mm, 2 m]
  put quotes round a formula that starts with [: kirjoita merkillä [ alkava kaava lainausmerkkeihin
  there is no folder {}: kansiota {} ei ole
  give it one, or remove the key: anna arvo tai poista avain
  a table cannot have the name of a built-in function: taulukolla ei voi olla valmiin funktion nimeä
  is no rule or combination of this pack: ei ole tämän paketin sääntö eikä yhdistelmä
  is not a nationally determined parameter: ei ole kansallisesti määritettävä parametri
  is already adopted or left unsettled at {}: on jo hyväksytty tai jätetty avoimeksi kohdassa {}
  a combination cannot be left unknown: yhdistelmää ei voi jättää tuntemattomaksi
  override it, or let it fall back: korvaa se tai anna suositusarvon olla voimassa
  must be the least size and then the greatest, without signs:
    on annettava ensin pienin ja sitten suurin arvo, ilman etumerkkejä
  is no input, property or computed number: ei ole lähtötieto, ominaisuus eikä laskettu luku
  has the wrong unit: väärä yksikkö
  it takes none: sille ei anneta yksikköä
  'wrong dimension: {} cannot stand in for {}': 'väärä dimensio: {} ei voi korvata suuretta {}'
  is already a property or input ({}): on jo ominaisuus tai lähtötieto ({})
  use another name: käytä toista nimeä
  unknown function or table {}: tuntematon funktio tai taulukko {}
  depends on itself, in the cycle {}: riippuu itsestään silmukassa {}
  ends a chain of more than {} rules, which is the limit: päättää ketjun, jossa on enemmän kuin sallitut {} sääntöä
  an override cannot read the value that it replaces: korvaava sääntö ei voi käyttää arvoa, jonka se korvaa
  the packs define nothing to audit by: paketit eivät määrittele mitään, minkä mukaan tarkistaa
  let it extend a pack that has the rules of a standard: anna sen laajentaa pakettia, jossa on standardin säännöt
  this kind is already defined at {}: tämä tyyppi on jo määritelty kohdassa {}
  another table has this name: toisella taulukolla on sama nimi
  override the rule that reads it: korvaa sääntö, joka käyttää sitä
  the catalogue already has this property: luettelossa on jo tämä ominaisuus
  'kinds include each other: {}': 'tyypit sisältävät toisensa: {}'
  a rule needs either `formula` or `cases`: säännöllä on oltava joko `formula` tai `cases`
  a check needs either `require` or `cases`: tarkistuksella on oltava joko `require` tai `cases`
  must be a condition, but is {}: on oltava ehto, mutta on {:type}
  compare it with something: vertaa sitä johonkin
  'wrong dimension: the formula is {}, but {} is {}': 'väärä dimensio: kaavan tulos on {:type}, mutta {} on {:type}'
  has the dimension {}, which no unit fits: sen dimensio on {}, johon mikään yksikkö ei sovi
  declare its `units`: ilmoita sen yksiköt kohdassa `units`
  'is not one of: {}': 'ei ole mikään näistä: {}'
  must be greater than zero: on oltava suurempi kuin nolla
  must be at least {}: on oltava vähintään {}
  must be at most {}: saa olla enintään {}
  must be a whole number: on oltava kokonaisluku
  is not a fraction of a length: ei ole pituuden murto-osa
  write it as L/ and a number: kirjoita L/ ja sen perään luku

  # reading
  "it holds no design forces: export the members' internal forces as a table, in CSV or XLSX, or the model as SAF":
    'siinä ei ole mitoitusvoimia: vie sauvojen voimasuureet CSV- tai XLSX-taulukkona tai malli SAF-muodossa'
  export the members' internal forces as a table, in CSV or XLSX: vie sauvojen voimasuureet CSV- tai XLSX-taulukkona
  open it in Excel, and save it as XLSX: avaa se Excelissä ja tallenna XLSX-muodossa
  export Element Forces - Frames to Excel: vie taulukko Element Forces - Frames Exceliin
  'their signs differ at the two ends, and the spans are missing: write section forces into a plain table':
    'niiden etumerkit eroavat sauvan päissä, ja kenttien arvot puuttuvat: kirjoita voimasuureet tavalliseen taulukkoon'
  is nested deeper than the limit of {} levels: sisäkkäisiä tasoja on enemmän kuin sallitut {}
  is empty: on tyhjä
  unknown key: tuntematon avain
  has a cell under no header: rivillä on solu, jolla ei ole otsikkoa
  has the wrong unit, {}: väärä yksikkö, {}
  use a unit like {}: käytä esimerkiksi yksikköä {}
  has no unit: yksikkö puuttuu
  is blank: on tyhjä
  must be a list: on oltava luettelo
  must be a single value, not a list or mapping: on oltava yksi arvo, ei luettelo eikä avaimia arvoineen
  has no value: arvo puuttuu
  must be a mapping of keys to values: on annettava avaimina ja niiden arvoina
  write 0 where there is no force: kirjoita 0, jos voimaa ei ole
  has more mistakes than the {} shown: virheitä on enemmän kuin näytetyt {}
  a decimal comma in a file of commas must be in quotes:
    pilkuin erotellussa tiedostossa desimaalipilkullisen luvun on oltava lainausmerkeissä
  has the decimal mark {}, but this table has {}: sen desimaalierotin on {}, mutta tässä taulukossa erotin on {}
  use one mark throughout: käytä kaikkialla samaa erotinta
  'is ambiguous: nothing in the table shows whether its mark is for decimals or thousands':
    'on monitulkintainen: taulukosta ei käy ilmi, onko merkki desimaali- vai tuhaterotin'
  'add decimal: "," or decimal: "." to this table in the model':
    'lisää mallissa tälle taulukolle decimal: "," tai decimal: "."'
  start each entry with '- ', or write [a, b]: aloita jokainen alkio merkeillä '- ' tai kirjoita [a, b]
  inside { }, put quotes round a decimal comma:
    kirjoita desimaalipilkullinen luku sulkeiden { } sisällä lainausmerkkeihin
  a second YAML document starts here: tästä alkaa toinen YAML-dokumentti
  remove the '---' line: poista rivi '---'
  holds more than the limit of {} values, counting each use of an alias:
    sisältää enemmän kuin sallitut {} arvoa, kun aliaksen jokainen käyttö lasketaan
  the YAML tag {} is not allowed: YAML-tagia {} ei sallita
  the alias *{} has no finished anchor before it: aliasta *{} ennen ei ole valmista ankkuria
  is larger than the limit of {} MB, counting each use of an alias:
    on suurempi kuin sallitut {} Mt, kun aliaksen jokainen käyttö lasketaan
  a key must be plain text: avaimen on oltava pelkkää tekstiä
  duplicate key: sama avain on kahdesti
  first on line {}: ensimmäisen kerran rivillä {}
  'is not valid YAML or JSON: {}': 'ei ole kelvollista YAML- tai JSON-tekstiä: {}'
  check the indentation, brackets and quotes: tarkista sisennykset, sulkeet ja lainausmerkit
  indent with spaces, not tabs: sisennä välilyönneillä, älä sarkaimilla
  '{}; the construct starts on line {}': '{:message}; rakenne alkaa riviltä {}'
  holds a control character, so it is not a text file: sisältää ohjausmerkin, joten se ei ole tekstitiedosto
  exceeds the limits of {} levels and {} values: ylittää rajat, jotka ovat {} tasoa ja {} arvoa
  is {}, which Kantava does not read: on {:file}, jota Kantava ei lue
  is not a finite number: ei ole äärellinen luku
  'is ambiguous: the comma may mark decimals or thousands':
    'on monitulkintainen: pilkku voi olla desimaali- tai tuhaterotin'
  write {} or {}: kirjoita {} tai {}
  is too large to be meant: on epäuskottavan suuri
  takes no unit: sille ei anneta yksikköä
  write a plain number: kirjoita pelkkä luku
  write, for example, '{} {}': kirjoita esimerkiksi '{} {}'
  must be true or false: on oltava true tai false
  remove the quotation mark, and write out what a ditto mark stands for:
    poista lainausmerkki ja kirjoita toistomerkin tilalle itse arvo
  'is not a table: {}': 'ei ole taulukko: {}'
  has a quotation mark that is never closed: siinä on lainausmerkki, jota ei suljeta
  has a quotation mark that joins the rows up to line {}: siinä on lainausmerkki, joka yhdistää rivit riville {} asti
  is larger than the limit of {} MB: on suurempi kuin sallitut {} Mt
  'cannot be read: {}': 'lukeminen ei onnistu: {:library}'
  is not text in a known encoding: ei ole tekstiä millään tunnetulla merkistöllä
  save the file as UTF-8: tallenna tiedosto UTF-8-muodossa
  '{} is not a known unit': '{} ei ole tunnettu yksikkö'
  write units like mm, m, kN, kNm, kN/m2, MPa, kg/m3 or deg:
    kirjoita yksiköt kuten mm, m, kN, kNm, kN/m2, MPa, kg/m3 tai deg
  is a formula that was saved without its value: on kaava, joka on tallennettu ilman arvoaan
  recalculate the workbook in Excel, and save it: laske työkirja uudelleen Excelissä ja tallenna se
  is merged with the cell to its left: on yhdistetty vasemmalla olevaan soluun
  unmerge the cells, and write each column's own value:
    poista solujen yhdistäminen ja kirjoita jokaiseen sarakkeeseen oma arvo
  has a sheet beyond the limit of {} cells: sen välilehdellä on enemmän kuin sallitut {} solua
  delete stray cells far from the table, or save it as CSV:
    poista kaukana taulukosta olevat irralliset solut tai tallenna se CSV-muodossa
  unpacks to more than the limit of {} MB: on purettuna suurempi kuin sallitut {} Mt
  is an error, and no value: on virheilmoitus eikä arvo
  mend it in the workbook: korjaa se työkirjassa
  'cannot be read as a workbook: {}': 'lukeminen työkirjana ei onnistu: {}'
  save it again as XLSX, without a password: tallenna se uudelleen XLSX-muodossa ilman salasanaa

  # report
  needs the library {}, which is not installed: tarvitsee kirjaston {}, jota ei ole asennettu
  'install the extra `{}`: in Kantava''s folder, run python -m pip install ".[{}]"':
    'asenna lisäosa `{}`: suorita Kantavan kansiossa python -m pip install ".[{}]"'

  # trace
  '{} is not a finite number': '{} ei ole äärellinen luku'
  is not a trace of format {}: ei ole tallenne, jonka muoto on {}
  '`kantava audit MODEL -o FILE.json` writes a trace': '`kantava audit MODEL -o FILE.json` kirjoittaa tallenteen'
  'is not JSON: {}': 'ei ole JSON-muotoinen: {:message}'
  the trace has no usable table {}: tallenteessa ei ole käyttökelpoista taulukkoa {}
  a function has the wrong number of arguments: funktiolla on väärä määrä argumentteja

  # verdicts
  unknown language: tuntematon kieli
  'use one of: {}': 'käytä jotakin näistä: {}'
  reads columns that no one row set has together: käyttää sarakkeita, joita ei ole yhdessä missään rivijoukossa
  has only one method: sillä on vain yksi menetelmä
  'these kinds have several: {}': 'näillä tyypeillä on useita: {}'

# Parts of messages

  # Sizing and the page
  would be smaller than the section that fits {}: olisi pienempi kuin poikkileikkaus, jonka mukaan on annettu {}
  state a smaller section, fit those elements to it, and size again: anna pienempi poikkileikkaus, sovita nuo osat siihen ja mitoita uudelleen
  has no section of its own to hold against {}: sillä ei ole omaa poikkileikkausta, jonka mukaan olisi annettu {}
  state the section that those elements are detailed for; it is then made no smaller:
    anna poikkileikkaus, jolle nuo osat on suunniteltu; sitä ei silloin pienennetä
  reads V_z, whose sign differs between a member's ends: käyttää suuretta V_z, jonka etumerkki vaihtuu sauvan päiden välillä
  name a `node`, and use V_down: nimeä `node` ja käytä suuretta V_down
  has no stock sections: sille ei ole varastokokoja
  would not follow the span: ei muuttuisi jännevälin mukana
  leave it out, so that the load reaches the beam's end: jätä se pois, jotta kuorma ulottuu palkin päähän
  lies in a folder that does not exist: on kansiossa, jota ei ole
  has changed meanwhile: on muuttunut tällä välin
  try again: yritä uudelleen
  cannot be changed without rewriting its layout: muuttaminen ei onnistu asettelua rikkomatta
  change the text itself: muuta tekstiä suoraan
  has no lines of its own: ei ole omilla riveillään
  names an entry that the list does not have: viittaa kohtaan, jota luettelossa ei ole
  is for plain rectangular members: sopii vain tasakorkeille suorakaidepoikkileikkauksille
  list its candidates under `choose`: luettele vaihtoehdot kohdassa `choose`
  has no sections of this material: tästä materiaalista ei ole poikkileikkauksia
  state a `material` of sawn timber, glulam or LVL: anna kohtaan `material` sahatavara, liimapuu tai LVL
  is no catalogue of sections: ei ole poikkileikkausluettelo
  'write {}, {}, a table''s file, or lists such as {h: [198 mm, 223 mm]}': 'kirjoita {}, {}, taulukkotiedoston nimi tai luetteloita, kuten {h: [198 mm, 223 mm]}'
  must give from 1 to {} candidates: vaihtoehtoja pitää olla 1–{}
  no element has `choose`: yhdelläkään rakenneosalla ei ole kohtaa `choose`
  'give an element `choose: stock`, or name it after the model': 'lisää rakenneosalle `choose: stock` tai kirjoita sen tunnus mallin nimen perään'
  has no span to vary: sillä ei ole jänneväliä, jota voisi vaihdella
  name a beam with a `span` and `loads`: nimeä palkki, jolla on `span` ja `loads`
  has no `area` load, so the spacing changes no load: pintakuormaa (`area`) ei ole, joten jako ei vaikuta kuormiin
  is not a table of sections: ei ole poikkileikkaustaulukko
  it needs the columns b [mm], h [mm]: siinä pitää olla sarakkeet b [mm] ja h [mm]
  stands in a table, which is not written to: on taulukossa, johon ei kirjoiteta
  leave out --write: jätä --write pois
  'cannot be used: {}': 'käyttö ei onnistu: {:library}'
  leave it out: jätä se pois
  lies outside the model's folder: on mallin kansion ulkopuolella
  name it with a text editor: lisää se tekstieditorilla

alternatives:
  '{} or {}': '{} tai {:alternatives}'

all:
  '{} and {}': '{} ja {:all}'

state:
  ultimate: murtorajatilan
  equilibrium: staattisen tasapainon
  characteristic: käyttörajatilan (characteristic)
  frequent: käyttörajatilan (frequent)
  quasi-permanent: käyttörajatilan (quasi-permanent)

motion:
  ' in {}, where {} is slack': ' yhdistelmässä {}, jossa {} on löysällä'
  move along X: siirtymään X-suunnassa
  move along Y: siirtymään Y-suunnassa
  move along Z: siirtymään Z-suunnassa
  turn about X: kiertymään X-akselin ympäri
  turn about Y: kiertymään Y-akselin ympäri
  turn about Z: kiertymään Z-akselin ympäri

formula:
  the `units` of {}: suureen {} yksikössä (`units`)
  the empirical formula: kokeellisessa kaavassa
  the exponent of {}: lausekkeen {} eksponentissa
  '{}': lausekkeessa {}

type:
  text: tekstiä
  a condition: ehto
  a plain number: paljas luku
  in {}: yksikössä {}

unit:
  no unit: yksikötön
  '{}': yksikössä {}

file:
  an IFC or STEP file: IFC- tai STEP-tiedosto
  an IFC file: IFC-tiedosto
  a PDF document: PDF-asiakirja
  a picture: kuva
  a CAD drawing: CAD-piirustus
  a rich text document: RTF-asiakirja
  a word processor's document: tekstinkäsittelyohjelman asiakirja
  a database: tietokanta
  a web page: verkkosivu
  an XML file: XML-tiedosto
  a ZIP archive: ZIP-arkisto
  a SAP2000 text model: SAP2000:n tekstimuotoinen malli
  a STAAD table of beam end forces: STAADin taulukko sauvanpäävoimista
  an RFEM or RSTAB model: RFEM- tai RSTAB-malli
  a FEM-Design model: FEM-Design-malli
  a Robot model: Robot-malli
  a SAP2000 model: SAP2000-malli
  a STAAD model: STAAD-malli
  a SCIA model: SCIA-malli
  a Revit model: Revit-malli

# The commonest texts of the operating system, Python and pydantic. They also count as messages.
library:
  No such file or directory: tiedostoa tai kansiota ei ole
  Permission denied: käyttöoikeus puuttuu
  Is a directory: se on kansio
  Not a directory: se ei ole kansio
  No space left on device: levy on täynnä
  invalid syntax: virheellinen kirjoitusasu
  it cannot be parsed: sitä ei voi jäsentää
  Field required: kenttä puuttuu
  Input should be {}: 'arvo ei kelpaa; odotettiin: {:alternatives}'
  must be '{}: on oltava '{:alternatives}
  must be a valid boolean{}: on oltava true tai false{:library}
  must be a valid integer{}: on oltava kokonaisluku{:library}
  must be a valid number{}: on oltava luku{:library}
  ', unable to interpret input': ''
  ', unable to parse string as a number': ''
  ', unable to parse string as an integer': ''
