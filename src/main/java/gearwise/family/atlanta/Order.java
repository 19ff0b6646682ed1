package gearwise.family.atlanta;

import gearwise.catalog.Audit;

/** Audits that a factor moves one way along a row or a column of its table. */
public final class Order {
    private static final String RELATION = "factor-order";

    private Order() {}

    public static void rising(Audit audit, String table, double... factors) {
        for (int i = 1; i < factors.length; i++) {
            audit.require(table, RELATION, factors[i] >= factors[i - 1], factors[i], factors[i - 1]);
        }
    }

    public static void falling(Audit audit, String table, double... factors) {
        for (int i = 1; i < factors.length; i++) {
            audit.require(table, RELATION, factors[i] <= factors[i - 1], factors[i], factors[i - 1]);
        }
    }
}
