/** The GALAHAD optimization packages in pure Java. Run with {@code --add-modules jdk.incubator.vector} for speed. */
module org.galahad4j {
    requires arpack.combined.all;
    requires static jdk.incubator.vector;
    requires static transitive org.jspecify;

    exports org.galahad4j.foundation;
    exports org.galahad4j.matrix;
    exports org.galahad4j.linear.ir;
    exports org.galahad4j.linear.sls;
}
