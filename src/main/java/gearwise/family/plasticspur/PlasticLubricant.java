package gearwise.family.plasticspur;

/** How plastic teeth are lubricated. */
enum PlasticLubricant {
    OIL,
    GREASE,
    DRY
}
