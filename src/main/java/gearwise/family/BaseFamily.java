package gearwise.family;

import gearwise.design.Key;
import java.util.List;

/** Holds what names and places a family, so that each family's class is left with its method. */
public abstract class BaseFamily implements Family {
    private final String id;
    private final String maker;
    private final int order;
    private final List<Key<?>> keys;

    protected BaseFamily(String id, String maker, int order, List<Key<?>> keys) {
        this.id = id;
        this.maker = maker;
        this.order = order;
        this.keys = keys;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String maker() {
        return maker;
    }

    @Override
    public final int order() {
        return order;
    }

    @Override
    public final List<Key<?>> keys() {
        return keys;
    }
}
