package gearwise.family.atlanta;

/** The materials and finishes of the maker's metal spur gears. */
public enum SpurMaterial {
    C45,
    C45_HARDENED,
    CAST_IRON,
    GROUND
}
