/**
 * The settings of the route search, of mending a plan and of designing regular routes. They were tuned together on the
 * days and public sets of `docs/developers/benchmarks.md`, and none depends on what kind of day it is.
 *
 * Temperatures, penalties and other sums of money are in mean leg costs (`evaluation/scale.ts`). A setting whose name
 * ends in `Rate` is a share of the steps, or of other draws. A share of time is one of the route search's whole time.
 */
export const PARAMETERS = {
  /**
   * Amounts of real money that decide between plans of equal cost. Both are far too small to outweigh a cent, and a
   * vehicle outweighs any difference in hours.
   */
  ties: { perVehicle: 1e-3, perMin: 1e-7 },

  /** The shifts of 2 ** 18 routes take 6 MB a thread. */
  scheduling: { memoBits: 18 },
  stowing: {
    /** The stower's verdicts on 2 ** 18 trips take 1.3 MB a thread. */
    memoBits: 18,
    /**
     * A trip gets the stower's deeper search once it has been refused this often. That search is slow, so there is only
     * one for each `questionsPerEffort` questions, after the first `firstEfforts`.
     */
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
    /** An untried trip is taken to fit up to a fullness that each step draws between these two. */
    leastHope: 0.97,
    mostHope: 1.15,
    /** The share of steps that give a refused trip another try. */
    forgivingRate: 0.3,
    /**
     * The stower is not asked again about a refused trip that is fuller than `unlikely`, nor at all about one that is
     * fuller than `hopeless`.
     */
    unlikely: 1.12,
    hopeless: 1.3,
    /** The overload of a refused trip that the gauge finds room for, in vehicle loads. */
    leastExcess: 0.07,
    /** By how much one surprising verdict moves the reading that counts as full. */
    learningRate: 0.0005,
  },
  options: {
    /**
     * The weight of the floor over all legs, beside that of the fullest leg. It lets a saving on another leg count as
     * progress too.
     */
    totalWeight: 0.2,
    /**
     * Any change of option counts as costing this share of the trip's pallets, so that changes which are free can be
     * ranked too.
     */
    changeShare: 0.002,
    /** The fullness above which a choice of options is not stowed. */
    hopeless: 1.15,
    /** The share of further tries on a refused trip that begin from options drawn at random. */
    drawingRate: 0.7,
  },

  /** Planning from now, and placing late orders. The prices are in mean leg costs. */
  mending: {
    /**
     * The prices for changing a truck that could have stayed as it was, for giving a truck a new leg, and for a second
     * visit.
     */
    perTruck: 2,
    perNewLeg: 0.3,
    perSecondVisit: 4,
    /** No saving in cost makes up for changing more trucks than this. */
    fewTrucks: 2,
    /** A round reworks up to two of the nearest routes, or anneals the whole plan while freight is left. */
    nearRoutes: 8,
    districtSteps: 15,
    rescueSteps: 150,
    blinkRate: 0.1,
    /** Mending ends after this many rounds without a better plan. It is more patient while freight is left behind. */
    patience: { complete: 30, incomplete: 90 },
  },

  /** A plan's docks are booked in up to `tries` different orders. The other two cap what is remembered of routes' times. */
  docks: { tries: 4, mostRoutes: 3000, mostTimings: 4000 },

  /** Christiaens and Vanden Berghe (2020) remove 10 stops in strings of up to 10. Short, full routes need shorter strings. */
  ruin: {
    /** The longest string is `shareOfRoute` of the mean route, kept between these numbers of stops. */
    shortest: 5,
    longest: 12,
    shareOfRoute: 0.5,
    /** The mean number of stops removed is `besideOne`, plus `perLength` for each stop of the longest string. */
    besideOne: 3.5,
    perLength: 0.6,
    /**
     * The share of strings that spare some stops in their middle. They spare up to `mostKept`, or a quarter of a long
     * route.
     */
    splitRate: 0.5,
    mostKept: 6,
  },
  moves: {
    /** The share of steps that try each of the moves in `search/moves`. */
    wholeRoute: 0.03,
    changeVehicle: 0.05,
    moveTrip: 0.02,
    moveReload: 0.1,
    reverse: 0.1,
    swapTails: 0.25,
    joinHeads: 0.1,
    /** What a reconnection may add in penalties before the stops are put back. */
    tolerated: 1,
    /** A route may exchange its vehicle with the route of one of this many nearest suppliers. */
    nearStops: 20,
  },
  insertion: {
    /** The share of places that are passed over unseen, as in Christiaens and Vanden Berghe (2020). */
    blinkRate: 0.01,
    /**
     * In a plan with more than `fewRoutes`, only the routes of a stop's `nearSuppliers` nearest suppliers are scanned.
     */
    fewRoutes: 12,
    nearSuppliers: 40,
    /** The share of steps that insert each supplier with an option drawn at random. */
    anyOptionRate: 0.03,
    /**
     * The share of steps that also try the routes of the `nearestSuppliers` in up to `largerVehicles` larger vehicles.
     */
    changeVehiclesRate: 0.05,
    nearestSuppliers: 10,
    largerVehicles: 2,
  },
  recreate: {
    /** The share of steps that open a route in a vehicle drawn at random. */
    anyVehicleRate: 0.03,
    /** The share of plans built anew that favour one vehicle type, so that the founders differ in their fleets. */
    leaningRate: 0.8,
    /**
     * The share of steps that may pass their limit by `refitShare` of a route's cost, which a change of vehicles may
     * win back.
     */
    refitRate: 0.1,
    refitShare: 0.15,
    /**
     * The share of steps that divide a split supplier anew. They remove up to `mostRedivided` of its other parts, and a
     * share `allPartsRate` of them removes all.
     */
    redivideRate: 0.3,
    mostRedivided: 3,
    allPartsRate: 0.3,
    /** The chance that a supplier which no trip of its own can reach gets a route together with those on the way. */
    escortRate: 0.5,
  },
  shipping: {
    /**
     * A ruin recalls up to `mostRecalled` shipments. Each is one of the `nearSuppliers` next to a removed stop, and a
     * share `passingRate` of those is passed over.
     */
    mostRecalled: 8,
    nearSuppliers: 12,
    passingRate: 0.3,
    /**
     * The share of steps in which a stop may cost more on a route than by carrier, and up to how many times as much.
     */
    eagerRate: 0.3,
    mostEagerness: 6,
    /**
     * The share of the steps around a shipped site that start a route there. They recall the stops of up to
     * `mostRoutesRecalled` mean routes, each counted as at least `leastRouteStops`.
     */
    openingRate: 0.1,
    mostRoutesRecalled: 3,
    leastRouteStops: 5,
    /**
     * The share of steps that place first what is dearest to ship for its weight. `blur` is the noise on that order.
     */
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
    /**
     * One quantile for each start. On the typical day, a supplier has the orders of its real day at this quantile by
     * weight.
     */
    quantiles: [0.5, 0.3, 0.7, 0.4, 0.6],
    /** A further start is made only if each start can have this long for every visit of every day. */
    msPerVisit: 60,
    /**
     * Planning the typical day takes `typicalShare` of a start's time. Palletising the real days takes
     * `palletisingShare` of all the time left.
     */
    typicalShare: 0.55,
    palletisingShare: 0.1,
    /**
     * The days are planned and the routes redrawn this many times. On a run without a clock, planning one day again
     * gets `replayShare` of the steps.
     */
    rounds: 6,
    replayShare: 0.05,
    /** A change counts for this share of the typical day's cost for each visit. */
    changeShare: 0.5,
    /**
     * In the first round a change counts for only `leastFirmness` of its cost. It counts in full once the share
     * `firmFrom` of the rounds has passed.
     */
    leastFirmness: 0.3,
    firmFrom: 0.6,
    /** The time that is kept back to end the threads and write the result. */
    finishMs: 400,
  },
  splitting: {
    /** A stop counts as full once it has refused this many pieces that differ from each other. */
    mostRefusals: 6,
    /** A stop is offered no more than this many vehicle loads, which keeps the work linear in a large order. */
    loadsOffered: 3,
    /**
     * The share of parts that start a route of their own, and the share of splits that load the heaviest pieces first.
     */
    ownVehicleRate: 0.6,
    heaviestFirstRate: 0.6,
  },

  penalties: {
    /**
     * The least penalties for an overload of one large vehicle, and for being late by a mean leg's time. They may grow
     * by the factor `range`.
     */
    leastOverload: 6.5,
    leastLateness: 0.65,
    range: 1e4,
    /** The most by which a penalty's logarithm changes, every `stepsPerReview`. */
    gain: 0.3,
    stepsPerReview: 64,
    /**
     * The shares of routes that should be overloaded, and late, at `atTemperature` and above. At the end, `lastRoutes`
     * routes should be.
     */
    overloaded: 0.33,
    late: 0.2,
    atTemperature: 1.2,
    lastRoutes: 0.2,
    /** The share of steps that ruin a route with a violation. */
    focusRate: 0.2,
  },
  annealing: {
    /** The progress at which a run has its middle temperature. */
    quenchFrom: 0.7,
    /** The temperature below which the stower judges steps, and routes are pooled. */
    stowingBelow: 0.45,
    /** The reduced cost below which a route of a rejected step is pooled. */
    promising: 2,
    /**
     * The share of steps that try up to `mostRescued` stops of the freight left behind. Of such steps that leave more
     * behind, a share `relapseRate` is taken anyway.
     */
    rescueRate: 0.5,
    mostRescued: 6,
    relapseRate: 0.01,
    /** The share of draws from the freight left behind that take the highest priority first. */
    urgentFirstRate: 0.7,
  },
  /** The temperatures and usual length of each kind of run. Several short runs find a better fleet than one long one. */
  runs: {
    /** For a plan that is built anew. */
    hot: { start: 2, middle: 0.4, end: 0.05, msPerStop: 2.2 },
    /** For runs that take in freight left behind, into a plan built anew or as it is. They need longer to become valid. */
    hotTakingIn: { start: 2, middle: 0.4, end: 0.05, msPerStop: 8 },
    warmTakingIn: { start: 0.6, middle: 0.2, end: 0.04, msPerStop: 4 },
    /** For annealing a district again. */
    warm: { start: 0.6, middle: 0.2, end: 0.04, msPerStop: 1.5 },
    /** For a district of a plan that is planned again, and should stay recognisable. */
    cool: { start: 0.2, middle: 0.15, end: 0.05, msPerStop: 2 },
    /** For the result of a crossover. */
    child: { start: 0.2, middle: 0.1, end: 0.03, msPerStop: 0.4 },
    /** For the one long run that gives a large plan its outline. */
    long: { start: 3.5, middle: 0.35, end: 0.03 },
    /**
     * For the long run where carriers are cheap for most suppliers. Which of them go on routes is settled in a narrower
     * range of temperatures.
     */
    longWithCarriers: { start: 1.6, middle: 0.35, end: 0.03, premium: 0.7 },
  },
  fleet: {
    temperature: 1,
    /** What a stop costs that is left out, and what each step of its absence adds. */
    priceOut: 5,
    pricePerAbsence: 0.025,
    /** The share of steps that try up to `mostRetried` of the stops that are out. */
    retryRate: 0.6,
    mostRetried: 3,
    /**
     * The share of those steps that empty whole routes instead. It is divided by the stops of a mean route, since the
     * work of such a step grows with them.
     */
    repackRate: 2,
    /**
     * Fitting all freight in has a first try until this progress, then `overloadingShare` of the time left with
     * penalties, and then a second try until `completingUntil`.
     */
    firstCompletingUntil: 0.1,
    overloadingShare: 0.33,
    completingUntil: 0.6,
    /** The largest share of the time that saving vehicles may take. */
    savingUntil: 0.5,
    /**
     * The share of that time for which an attempt goes on without getting closer, by the number of stops still out.
     * With more out, it is `leastPatience`.
     */
    patience: [0, 0.8, 0.4],
    leastPatience: 0.2,
    /** Saving vehicles is a goal of its own where they make up at least this share of the cost. */
    leastStandingShare: 0.3,
  },
  /** These runs put freight that was left behind on routes at once, for penalties. */
  takingIn: {
    /** The share of them that build the plan anew, and the share that take in all of that freight. */
    rebuildingRate: 0.8,
    allRate: 0.8,
    /** Their share of all runs once the time for fitting freight in is over. */
    laterRate: 0.04,
    /** One that ends invalid is cut down to a valid plan, which is then filled for this share of the run's steps. */
    salvageShare: 0.05,
  },

  crossover: { mostRoutes: 10 },
  evolution: {
    /** The steps that count as one millisecond, on a run without a clock. */
    stepsPerMs: 50,
    /**
     * A run needs steps to settle. Where they are slow, by the day's rules or on a busy machine, it goes on until it has had
     * so many for each millisecond of its usual length, but for no more than `mostOverrun` times that length.
     */
    leastStepsPerMs: 15,
    mostOverrun: 12,
    /** Once vehicles have been saved, the share of runs that open no further route. */
    keepFleetRate: 0.8,
    /** Where there is time for n times `plenty` runs, each lasts n to the power `lengthening` times as long. */
    plenty: 200,
    lengthening: 0.4,
    /**
     * A plan of up to `wholeUpTo` stops is built anew again and again for `foundingShare` of the time, if the time
     * would do for `leastFounders` such runs.
     */
    wholeUpTo: 250,
    foundingShare: 0.3,
    leastFounders: 12,
    /** Other plans get one long run for this share of the time, in districts of at least `partStops` and `partRoutes`. */
    longShare: 0.75,
    partStops: 150,
    partRoutes: 3,
    /**
     * The population keeps `mostKept` plans. Its parents are the `size` best that differ in a share `apart` of their
     * legs, and that share falls to 0 over time.
     */
    size: 6,
    mostKept: 60,
    apart: 0.3,
    crossoverRate: 0.8,
  },
  /**
   * The sizes of districts, in stops, for each kind of work. A district that would hold `nearlyAll` of a plan is the
   * whole plan.
   */
  districts: {
    annealed: { fewest: 30, most: 200 },
    covered: { fewest: 50, most: 100 },
    dived: { fewest: 40, most: 140 },
    /**
     * In a small plan, a district may have as little as this share of all stops. Gains in small districts add up, while
     * a run on the whole plan must find all of its gains at once.
     */
    smallShare: 0.38,
    nearlyAll: 0.8,
    fewestRoutes: 3,
  },
  shares: {
    /** Recombining begins at this progress, when the founders have filled the pool enough. */
    recombineFrom: 0.1,
    /**
     * Searching the pool takes at most this share of the time that annealing takes. Dives take between `leastDive` and
     * `mostDive` of all.
     */
    cover: 0.5,
    leastDive: 0.08,
    mostDive: 0.7,
    /**
     * Each kind of work starts as if it had succeeded once in `priorShare` of the time. A success fades to 1 / e over
     * the share `memory` of the time.
     */
    priorShare: 0.05,
    memory: 0.4,
    /** There are no dives where the mean route has more stops than this. */
    diveStopsPerRoute: 8,
  },

  /** The most stops over all routes of one thread's pool. A full pool drops its older half. */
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
    /**
     * Before the pool is searched, this many columns have their neighbours priced, and this many of the neighbours may
     * enter.
     */
    columnsPerSupplier: 0.7,
    enteringPerSupplier: 8,
    /** A column has its neighbours priced, and a neighbour enters, only if its reduced cost is below this. */
    limit: 0.7,
    /** Pricing one column's neighbours takes about as long as so many steps of annealing. */
    stepsPerColumn: 10,
  },
  covering: {
    blur: 0.1,
    /** The search begins with `firstColumns` for each supplier, and takes `growth` times as many while it has work left. */
    firstColumns: 8,
    growth: 1.6,
    /** This much of the search's work takes about as long as one step of annealing. */
    workPerStep: 5000,
    msPerStop: 1.5,
  },
  diving: {
    blur: 0.04,
    /**
     * These are reduced costs, in blurs. A new column enters below `entersBelow`. A column stays in a branch below
     * `staysBelow`, and below the branch's gap plus `staysAboveGap`.
     */
    entersBelow: 3,
    staysAboveGap: 16,
    staysBelow: 60,
    /**
     * The root is priced this many times, or until a pricing finds fewer than `settled` columns of negative reduced
     * cost for each supplier.
     */
    rootPricings: 20,
    settled: 0.05,
    /**
     * A node has up to `width` children. Along one path, up to `discrepancies` better choices may be passed over
     * (Sadykov et al. 2019).
     */
    width: 3,
    discrepancies: 2,
    /** The most pricings in one dive. Each takes about as long as `stepsPerPricing` steps of annealing. */
    pricings: 100,
    stepsPerPricing: 100,
    /** Columns with `sureShare` are taken together, and those below `leastShare` never. */
    sureShare: 0.9,
    leastShare: 0.01,
    /**
     * One pricing may add this many columns for each supplier. `typesPerPricing` vehicle types are priced between two
     * fits.
     */
    entering: 3,
    typesPerPricing: 2,
    /** The share of recombinations that use just the vehicles that the district has. */
    sameFleetRate: 0.3,
  },
  /** The pricer's beam search. Paths are sorted into `stages` by the time or load that they have used. */
  pricing: {
    stages: 32,
    /** For each supplier: the paths kept in a stage, those that a new one is compared with, and the suppliers tried next. */
    pathsPerStage: 3,
    rivals: 5,
    nextStops: 100,
    /** The noise on each dual, and the largest charge for a mean stop's load. Both make successive pricings differ. */
    jolt: 0.1,
    loadCharge: 0.7,
    /** The share of pricings that measure progress by time alone. As many go by load alone. */
    pureShare: 0.2,
  },
};
