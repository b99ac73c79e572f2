/**
 * The settings of the route search, of mending a plan and of designing regular routes. They were tuned together on the days and public sets
 * of `docs/developers/benchmarks.md`, and none depends on what kind of day it is.
 *
 * Temperatures, penalties and other sums of money are in mean leg costs (`evaluation/scale.ts`). A rate is the share of
 * steps, or of other draws, in which a thing is done. A share of time is one of the route search's whole time.
 */
export const PARAMETERS = {
  /** In money. Far too little to outweigh a cent, and the vehicle outweighs any difference in hours. */
  ties: { perVehicle: 1e-3, perMin: 1e-7 },

  /** The shifts of 2 ** 18 routes take 6 MB a thread. */
  scheduling: { memoBits: 18 },
  stowing: {
    /** The stower's verdicts on 2 ** 18 trips take 1.3 MB a thread. */
    memoBits: 18,
    /** A trip earns the stower's deeper search by being refused so often. That search is dear, so it is also rationed. */
    refusalsBeforeEffort: 12,
    questionsPerEffort: 4000,
    firstEfforts: 100,
  },
  /** A trip's fullness is 1 where the stower begins to refuse trips of that vehicle type. */
  loads: {
    /** These three cap the memory of the floor table, the gauge's readings and the options of stowed trips. */
    mostPairs: 1 << 20,
    tripBits: 16,
    mostLayouts: 30_000,
    /** Each step draws between these how full an untried trip may be and still be taken to fit. */
    leastHope: 0.97,
    mostHope: 1.15,
    /** Of steps that give a refused trip another try. */
    forgivingRate: 0.3,
    /** The stower is not asked about a refused trip that is fuller than the first, or any that is fuller than the second. */
    unlikely: 1.12,
    hopeless: 1.3,
    /** The overload of a refused trip that the gauge finds room for, in vehicle loads. */
    leastExcess: 0.07,
    /** By how much one surprising verdict moves the reading that counts as full. */
    learningRate: 0.0005,
  },
  options: {
    /** What the floor of all legs counts beside that of the fullest, so that a change on another leg is progress too. */
    totalWeight: 0.2,
    /** What any change of option counts as costing, as a share of the trip's pallets. It ranks the changes that are free. */
    changeShare: 0.002,
    /** The fullness above which a choice of options is not stowed. */
    hopeless: 1.15,
    /** Of further tries on a refused trip that begin from options drawn by lot. */
    drawingRate: 0.7,
  },

  /** Planning from now, and placing late orders. The prices are in mean leg costs. */
  mending: {
    /** What it counts for to change a truck that could have stayed as it was, to give one a new leg, and to visit twice. */
    perTruck: 2,
    perNewLeg: 0.3,
    perSecondVisit: 4,
    /** No saving makes up for changing more trucks than these. */
    fewTrucks: 2,
    /** A round reworks up to two of the nearest routes, or anneals the whole plan while freight is left. */
    nearRoutes: 8,
    districtSteps: 15,
    rescueSteps: 150,
    blinkRate: 0.1,
    /** The rounds without a better plan after which it ends. */
    patience: { complete: 30, incomplete: 90 },
  },

  /** A plan's docks are booked in up to so many orders. The times of `mostRoutes` routes are remembered. */
  docks: { tries: 4, mostRoutes: 3000 },

  /** Christiaens and Vanden Berghe (2020) remove 10 stops in strings of up to 10. Short, full routes need shorter strings. */
  ruin: {
    /** The longest string is `shareOfRoute` of the mean route, kept between these numbers of stops. */
    shortest: 5,
    longest: 12,
    shareOfRoute: 0.5,
    /** The mean number of stops removed is `besideOne` and `perLength` for each stop of the longest string. */
    besideOne: 3.5,
    perLength: 0.6,
    /** Of strings that leave up to `mostKept` stops in their middle. */
    splitRate: 0.5,
    mostKept: 6,
  },
  moves: {
    /** Rates of the moves in `search/moves`. */
    wholeRoute: 0.03,
    changeVehicle: 0.05,
    moveTrip: 0.02,
    moveReload: 0.1,
    reverse: 0.1,
    swapTails: 0.25,
    joinHeads: 0.1,
    /** What a reconnection may add in penalties before the stops are put back. */
    tolerated: 1,
    /** A vehicle is exchanged with the route of one of so many nearest suppliers. */
    nearStops: 20,
  },
  insertion: {
    /** Of places that are passed over unseen, as in Christiaens and Vanden Berghe (2020). */
    blinkRate: 0.01,
    /** With more routes than this, only those of so many nearest suppliers are scanned. */
    fewRoutes: 12,
    nearSuppliers: 40,
    /** Of steps that insert each supplier with an option drawn by lot. */
    anyOptionRate: 0.03,
    /** Of steps that also try the routes of the `nearestSuppliers` in so many `largerVehicles`. */
    changeVehiclesRate: 0.05,
    nearestSuppliers: 10,
    largerVehicles: 2,
  },
  recreate: {
    /** Of steps that open a route in a vehicle drawn by lot. */
    anyVehicleRate: 0.03,
    /** Of plans built anew that favour one vehicle type, so that the founders differ in their fleets. */
    leaningRate: 0.8,
    /** Of steps that may pass their limit by `refitShare` of a route's cost, which a change of vehicles may win back. */
    refitRate: 0.1,
    refitShare: 0.15,
    /** Of steps that divide a split supplier anew. They remove `mostRedivided` further parts, or at `allPartsRate` all. */
    redivideRate: 0.3,
    mostRedivided: 3,
    allPartsRate: 0.3,
    /** Of insertions of a supplier with no trip of its own that open a route for it and those on the way. */
    escortRate: 0.5,
  },
  shipping: {
    /** A ruin recalls up to so many shipments, each from among so many suppliers next to a stop that it removed. */
    mostRecalled: 8,
    nearSuppliers: 12,
    passingRate: 0.3,
    /** The share of steps in which a route may ask more than the carrier, and up to how many times as much. */
    eagerRate: 0.3,
    mostEagerness: 6,
    /** The share of the steps around a shipped site that start a route there, and recall up to so many routes' worth of stops. */
    openingRate: 0.1,
    mostRoutesRecalled: 3,
    leastRouteStops: 5,
    /** The share of steps that place first what is dearest to ship for its weight, and how roughly. */
    dearestFirstRate: 0.4,
    blur: 0.3,
    /** The share of steps in which a stop may leave one of its two directions to a carrier. */
    halvesRate: 0.5,
    /** When time is shared out, a shipped site counts for this much of a stop. */
    stopsPerShipment: 0.3,
    /** Where carriers are cheap for most suppliers, the long run gets this share of the time. */
    longShare: 0.85,
    /** The most shipped sites that set partitioning looks at. */
    mostPartitioned: 150,
  },
  regular: {
    /** The share of steps that rebuild a whole regular route, and of the others that put stops on theirs at any cost. */
    rebuildingRate: 0.04,
    strictRate: 0.1,
    /** The share of the plans built anew that begin as the regular routes. */
    strictFounderRate: 0.7,
  },
  design: {
    /** By start: each supplier's orders on the typical day are those of its day at this quantile by weight. */
    quantiles: [0.5, 0.3, 0.7, 0.4, 0.6],
    /** A further start is made only if each can have so long for every visit of every day. */
    msPerVisit: 60,
    /** The share of a start's time for planning the typical day, and of the rest of all for palletising the real ones. */
    typicalShare: 0.55,
    palletisingShare: 0.1,
    /** How often the days are planned and the routes redrawn. Without a clock, a replay gets this share of the steps. */
    rounds: 6,
    replayShare: 0.05,
    /** A change counts for this share of the typical day's cost for each visit. */
    changeShare: 0.5,
    /** In the first round it counts for only this share of that, and from this share of the rounds on in full. */
    leastFirmness: 0.3,
    firmFrom: 0.6,
    /** Kept back to end the threads and write the result. */
    finishMs: 400,
  },
  splitting: {
    /** A stop is full once it has refused so many unlike pieces. */
    mostRefusals: 6,
    /** It is offered no more than so many vehicle loads, which keeps the work linear in a large order. */
    loadsOffered: 3,
    ownVehicleRate: 0.6,
    heaviestFirstRate: 0.6,
  },

  penalties: {
    /** For an overload of one large vehicle, and for being late by a mean leg's time. They may grow by the factor `range`. */
    leastOverload: 6.5,
    leastLateness: 0.65,
    range: 1e4,
    /** The most by which a penalty's logarithm changes, every `stepsPerReview`. */
    gain: 0.3,
    stepsPerReview: 64,
    /** The shares of routes that should have each violation from `atTemperature` up. At the end it is `lastRoutes` routes. */
    overloaded: 0.33,
    late: 0.2,
    atTemperature: 1.2,
    lastRoutes: 0.2,
    /** Of steps that ruin a route with a violation. */
    focusRate: 0.2,
  },
  annealing: {
    /** The progress at which a run has its middle temperature. */
    quenchFrom: 0.7,
    /** The temperature below which the stower judges steps, and routes are pooled. */
    stowingBelow: 0.45,
    /** The reduced cost below which a route of a rejected step is pooled. */
    promising: 2,
    /** Of steps that try up to `mostRescued` stops of the freight left behind, and of worse such steps that are taken. */
    rescueRate: 0.5,
    mostRescued: 6,
    relapseRate: 0.01,
    urgentFirstRate: 0.7,
  },
  /** The temperatures and usual length of each kind of run. Several short runs find a better fleet than one long one. */
  runs: {
    /** Builds a plan anew. */
    hot: { start: 2, middle: 0.4, end: 0.05, msPerStop: 2.2 },
    /** Reheats a district. */
    warm: { start: 0.6, middle: 0.2, end: 0.04, msPerStop: 1.5 },
    /** The same when planning again, where the plan should stay recognisable. */
    cool: { start: 0.2, middle: 0.15, end: 0.05, msPerStop: 2 },
    /** Mends the child of a crossover. */
    child: { start: 0.2, middle: 0.1, end: 0.03, msPerStop: 0.4 },
    /** Gives a large plan its outline. */
    long: { start: 3.5, middle: 0.35, end: 0.03 },
    /** The same where carriers are cheap for most suppliers. Which of them ride is settled in a narrower range. */
    longWithCarriers: { start: 1.6, middle: 0.35, end: 0.03, premium: 0.7 },
  },
  fleet: {
    temperature: 1,
    /** What a stop costs that is left out, and what each step of its absence adds. */
    priceOut: 5,
    pricePerAbsence: 0.025,
    /** Of steps that try up to `mostRetried` of those stops. */
    retryRate: 0.6,
    mostRetried: 3,
    /** Of those steps that empty whole routes instead. It is divided by the stops of a mean route, as their work grows with it. */
    repackRate: 2,
    /** Fitting all freight in has a first try, then a share of the time with penalties, and then a second try. */
    firstCompletingUntil: 0.08,
    overloadingShare: 0.2,
    completingUntil: 0.4,
    /** The most share of the time for saving vehicles. */
    savingUntil: 0.5,
    /** By stops still out: the share of that time to go on without progress. With more out it is `leastPatience`. */
    patience: [0, 0.8, 0.4],
    leastPatience: 0.2,
    /** Saving vehicles is a goal of its own where they make up so much of the cost. */
    leastStandingShare: 0.3,
  },

  crossover: { mostRoutes: 10 },
  evolution: {
    /** Turns a count of steps into time, where a run has no clock. */
    stepsPerMs: 50,
    /**
     * A run needs steps to settle. Where they are slow, by the day's rules or on a busy machine, it goes on until it has had
     * so many for each millisecond of its usual length, but for no more than `mostOverrun` times that length.
     */
    leastStepsPerMs: 15,
    mostOverrun: 12,
    /** After vehicles have been saved: of runs that open no further route. */
    keepFleetRate: 0.8,
    /** With time for more than `plenty` runs, each grows by the surplus to the power `lengthening`. */
    plenty: 200,
    lengthening: 0.4,
    /** Plans of up to `wholeUpTo` stops are built anew for `foundingShare` of the time, if it suffices for `leastFounders`. */
    wholeUpTo: 250,
    foundingShare: 0.3,
    leastFounders: 12,
    /** Other plans get one long run for this share of the time, in districts of at least `partStops` and `partRoutes`. */
    longShare: 0.75,
    partStops: 150,
    partRoutes: 3,
    /** The parents are the `size` best of `mostKept` plans that differ in a share `apart` of their legs. It falls to 0. */
    size: 6,
    mostKept: 60,
    apart: 0.3,
    crossoverRate: 0.8,
  },
  /** In stops. A district that would hold `nearlyAll` of a plan is the whole plan. */
  districts: {
    annealed: { fewest: 30, most: 200 },
    covered: { fewest: 50, most: 100 },
    dived: { fewest: 40, most: 140 },
    /** In a small plan, the fewest stops are this share of all. Gains in small districts add up, where those of a whole plan must come at once. */
    smallShare: 0.38,
    nearlyAll: 0.8,
    fewestRoutes: 3,
  },
  shares: {
    /** The progress from which founders have filled the pool enough. */
    recombineFrom: 0.1,
    /** The most time for searching the pool, beside 1 for annealing. */
    cover: 0.5,
    leastDive: 0.08,
    mostDive: 0.7,
    /** Each kind of work starts as if it had won once in `priorShare` of the time. Wins fade to 1 / e in `memory` of it. */
    priorShare: 0.05,
    memory: 0.4,
    /** There are no dives where the mean route is longer. */
    diveStopsPerRoute: 8,
  },

  /** Over all routes of one thread's pool. A full pool drops its older half. */
  pool: { mostStops: 300_000 },
  /** A blur is the relaxation's unit of smoothing. `covering` and `diving` each set their own. */
  relaxation: {
    /** The core has the columns with a reduced cost below `coreBlurs`, and at most `corePerSupplier` for each row. */
    coreBlurs: 16,
    corePerSupplier: 30,
    /** How firmly duals are held to where a pass began, since the core is right only near there. */
    tether: 0.2,
    /** A pass ends at this error in a row's cover, or after `steps`. A fit ends once it is `settled`, or after `passes`. */
    tolerance: 0.02,
    steps: 25,
    settled: 0.1,
    passes: 5,
    /** The weight of positive reduced costs in the estimate of the linear programme's value. */
    shortfall: 0.7,
  },
  neighbours: {
    /** Before a search of the pool: how many columns have their neighbours priced, and how many of those may enter. */
    columnsPerSupplier: 0.7,
    enteringPerSupplier: 8,
    /** The reduced cost that both must be below. */
    limit: 0.7,
    /** Pricing one column's neighbours takes about as long as so many steps of annealing. */
    stepsPerColumn: 10,
  },
  covering: {
    blur: 0.1,
    /** The search begins with `firstColumns` for each supplier, and takes `growth` times as many while it has work left. */
    firstColumns: 8,
    growth: 1.6,
    /** So many columns looked at take about as long as a step of annealing. */
    workPerStep: 5000,
    msPerStop: 1.5,
  },
  diving: {
    blur: 0.04,
    /** Reduced costs, in blurs. A column enters below the first, and stays below the last and the node's gap plus the second. */
    entersBelow: 3,
    staysAboveGap: 16,
    staysBelow: 60,
    /** The root is priced so often, or until fewer than `settled` columns a supplier gain. */
    rootPricings: 20,
    settled: 0.05,
    /** Children of a node, and of those not the first along one path (Sadykov et al. 2019). */
    width: 3,
    discrepancies: 2,
    /** In one dive. Each takes about as long as `stepsPerPricing` of annealing. */
    pricings: 100,
    stepsPerPricing: 100,
    /** Columns with `sureShare` are taken together, and those below `leastShare` never. */
    sureShare: 0.9,
    leastShare: 0.01,
    /** Columns a supplier that one pricing may add, and the vehicle types that are priced between two fits. */
    entering: 3,
    typesPerPricing: 2,
    /** Of recombinations that use just the vehicles that the district has. */
    sameFleetRate: 0.3,
  },
  /** A beam search. Paths are sorted into `stages` by the time or load that they have used. */
  pricing: {
    stages: 32,
    /** For each supplier: the paths kept in a stage, those that a new one is compared with, and the suppliers tried next. */
    pathsPerStage: 3,
    rivals: 5,
    nextStops: 100,
    /** Noise on each dual, and the most charge for a mean stop's load. Both make successive pricings differ. */
    jolt: 0.1,
    loadCharge: 0.7,
    /** Of pricings that go by time alone, and of those that go by load alone. */
    pureShare: 0.2,
  },
};
