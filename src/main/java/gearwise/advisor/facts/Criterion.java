package gearwise.advisor.facts;

/** What the order of preference can compare two drives by. */
public enum Criterion {
    /** 1 for a drive that reaches from the motor to the load; 0 for a rack by itself. */
    WHOLE_DRIVE,
    /** From pass, the lowest, to fail. */
    VERDICT,
    /** How many house rules prefer the drive, less those that demote it. */
    HOUSE_PREFERENCE,
    /** How far the worst figure that only warns is past its limit, in per cent; 0 where none is. */
    OVERRUN,
    /** The findings that warn, are waived or are unchecked. */
    WARNINGS,
    STAGES,
    /** The sum of the stages' centre distances, or of what stands for them, in mm. */
    SIZE,
    /** In per cent of the speed wanted. */
    SPEED_ERROR,
    /** Of the whole drive, in per cent; 0 where it is not known. */
    EFFICIENCY,
    /** Of the most loaded stage's permissible torque, in per cent. */
    UTILISATION
}
