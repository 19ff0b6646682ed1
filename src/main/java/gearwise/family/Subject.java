package gearwise.family;

/** A fact that a finding can be about. */
public interface Subject {

    /** The stage that the finding belongs to, from 1. */
    int stage();
}
