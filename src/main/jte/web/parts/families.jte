@param java.util.List<gearwise.family.Family> families
@param String current
@param gearwise.web.page.Frame frame
<nav class="tabs" aria-label="${frame.texts().of("key.family")}">
    @for(var family : families.stream().filter(gearwise.family.Family::offered).toList())
        <a href="${frame.link("/catalog/" + family.id())}" aria-current="${family.id().equals(current) ? "page" : null}">${frame.texts().of(family.id() + ".name")}</a>
    @endfor
    <a href="${frame.link("/catalog/audit")}" aria-current="${current.isEmpty() ? "page" : null}">${frame.texts().of("web.audit.tab")}</a>
</nav>
