/** Published regularisation and constrained methods that GALAHAD does not have. */
module org.galahad4j.methods {
    requires arpack.combined.all;
    requires ojalgo;
    requires transitive org.galahad4j;

    exports org.galahad4j.methods.constrained;
    exports org.galahad4j.methods.parametric;
    exports org.galahad4j.methods.regularisation;

    // The core reads specfiles into controls, and copies informs, by reflection.
    opens org.galahad4j.methods.constrained to
            org.galahad4j;
    opens org.galahad4j.methods.parametric to
            org.galahad4j;
    opens org.galahad4j.methods.regularisation to
            org.galahad4j;
}
