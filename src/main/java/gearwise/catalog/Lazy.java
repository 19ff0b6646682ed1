package gearwise.catalog;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is built on first use, so that a run pays only for the families that it needs. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> builder;
    private volatile @Nullable T value;

    public Lazy(Supplier<T> builder) {
        this.builder = builder;
    }

    @Override
    public T get() {
        T built = value;
        return built != null ? built : build();
    }

    private synchronized T build() {
        T built = value;
        if (built == null) {
            built = builder.get();
            value = built;
        }
        return built;
    }
}
