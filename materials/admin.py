"""Django's admin, for the firm's library alone. Administrators reach it through Alucheck's own login."""

from typing import Any

from django.contrib import admin
from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import URLPattern, reverse
from django.utils.html import format_html, format_html_join

from materials.firm_forms import AlloyForm, FastenerForm, SectionForm, StrengthForm, TemperForm
from materials.firm_tables import MODELS, TABLES, find_stored, is_the_firms, obstacle, set_values, stored_values
from materials.library.firm import differences, figures, shown
from materials.models import Alloy, Fastener, LibraryChange, OfferedEntry, Section, Strength, Temper
from materials.stored import changing_library


class LibrarySite(admin.AdminSite):
    site_title, site_header, index_title = "Alucheck", "The firm's library", "Alloys, sections and fasteners"
    index_template = "admin/library_index.html"
    final_catch_all_view = enable_nav_sidebar = False

    def has_permission(self, request: HttpRequest) -> bool:
        return request.user.is_active and request.user.is_superuser

    def admin_view(self, view: Any, cacheable: bool = False) -> Any:
        """It has no login of its own, so every attempt passes the one throttle."""
        guarded = super().admin_view(view, cacheable)

        def for_administrators(request: HttpRequest, *args: Any, **options: Any) -> Any:
            if not request.user.is_authenticated:
                return redirect_to_login(request.get_full_path())
            if not self.has_permission(request):
                raise PermissionDenied("Only an administrator can edit the firm's library.")
            return guarded(request, *args, **options)

        return for_administrators

    def get_urls(self) -> list[Any]:
        """Alucheck has its own pages for accounts."""
        urls = super().get_urls()
        return [
            each for each in urls if not isinstance(each, URLPattern) or each.name in ("index", "jsi18n", "app_list")
        ]


site = LibrarySite()


def _changing(request: Any, reason: str = "") -> Any:
    return changing_library((request.user.get_full_name() or request.user.get_username())[:150], reason)


class _Admin(admin.ModelAdmin):  # type: ignore[type-arg]
    """`LibraryChange` is the history, since Django's own log keeps no values."""

    actions: Any = None

    def log_addition(self, *_: Any) -> Any: ...
    def log_change(self, *_: Any) -> Any: ...
    def log_deletions(self, *_: Any) -> Any: ...

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        with _changing(request):
            obj.save()

    def delete_model(self, request: HttpRequest, obj: Any) -> None:
        with _changing(request):
            obj.delete()

    def history_view(self, request: HttpRequest, object_id: str, extra_context: Any = None) -> HttpResponse:
        row, history = self.get_object(request, object_id), reverse("admin:materials_librarychange_changelist")
        return redirect(
            f"{history}?table={TABLES[self.model]}&row={row.pk}" if row and self.model in TABLES else history
        )


class _NameAdmin(_Admin):
    """A name that has strengths stays: to change it would give them to another metal, unreviewed."""

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        tempers = [] if obj is None else obj.tempers.all() if isinstance(obj, Alloy) else [obj]
        return not any(temper.strengths.exists() or temper.typical.exists() for temper in tempers)

    has_delete_permission = has_change_permission


@admin.register(Alloy, site=site)
class AlloyAdmin(_NameAdmin):
    form, search_fields, ordering = AlloyForm, ["name"], ["name"]


@admin.register(Temper, site=site)
class TemperAdmin(_NameAdmin):
    form, search_fields, ordering = TemperForm, ["alloy__name", "name"], ["alloy__name", "name"]


class FirmFilter(admin.SimpleListFilter):
    title, parameter_name = "origin", "origin"

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
        return [("firm", "Added or corrected by the firm")]

    def queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> QuerySet[Any]:
        return queryset.filter(pk__in=[row.pk for row in queryset if is_the_firms(row)]) if self.value() else queryset


class _EntryAdmin(_Admin):
    change_form_template = "admin/library_entry.html"
    actions = ["restore"]
    groups: dict[str, str]

    def get_fieldsets(self, request: HttpRequest, obj: Any = None) -> Any:
        groups = self.groups | {"Source": "source evidence note reason seen"}
        return [(title, {"fields": names.split()}) for title, names in groups.items()]

    def get_form(self, request: HttpRequest, obj: Any = None, change: bool = False, **options: Any) -> Any:
        number = request.GET.get("offer", "")
        offers = OfferedEntry.objects.filter(table=TABLES[self.model])
        offer = offers.filter(pk=number).first() if number.isdecimal() and len(number) < 19 else None
        return type(self.form.__name__, (self.form,), {"offered": offer and offer.values})

    def get_actions(self, request: HttpRequest) -> dict[str, Any]:
        return {name: action for name, action in super().get_actions(request).items() if name == "restore"}

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return obj is not None and not obj.shipped

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        with _changing(request, form.cleaned_data["reason"]):
            form.write()
            for offer in OfferedEntry.objects.filter(table=form.listed_in):
                if figures(offer.values) == figures(form.values):
                    offer.delete()

    @admin.action(description="Take back the firm's corrections of the selected rows")
    def restore(self, request: HttpRequest, queryset: QuerySet[Any]) -> None:
        corrected = [row for row in queryset if row.shipped and is_the_firms(row)]
        with _changing(request, "Put back as Alucheck ships it."):
            for row in corrected:
                set_values(row, row.shipped)
                row.save()
        self.message_user(request, f"Corrections taken back: {len(corrected)}.")

    @admin.display
    def origin(self, row: Any) -> str:
        if not is_the_firms(row):
            return "Alucheck"
        if reason := obstacle(TABLES[self.model], stored_values(row)):
            return f"The firm's, and NOT IN USE: {reason}"
        return "Corrected by the firm" if row.shipped else "Added by the firm"


@admin.register(Strength, site=site)
class StrengthAdmin(_EntryAdmin):
    form = StrengthForm
    list_display = ["temper", "table", "spec", "product", "t_min", "t_max", "Ftu", "Fty", "Ftuw", "Ftyw", "origin"]
    list_filter, list_select_related = [FirmFilter, "table"], ["temper__alloy"]
    search_fields = ["temper__alloy__name", "temper__name", "spec", "product"]
    groups = {
        "Metal": "alloy temper_name table spec product t_min t_max",
        "Minimum strengths": "Ftu Fty kt",
        "Weld-affected": "Ftuw Ftyw Ftyw_reduced reduced_over_t reduced_fillers",
        "For ADM 2005 only": "Fcy Fsu E Fcyw Fsuw",
    }

    def get_search_results(self, request: HttpRequest, queryset: QuerySet[Any], search_term: str) -> Any:
        return super().get_search_results(request, queryset, search_term.replace("-", " "))


@admin.register(Section, site=site)
class SectionAdmin(_EntryAdmin):
    form = SectionForm
    list_display, list_filter = ["designation", "alias", "family", "origin"], [FirmFilter, "family"]
    search_fields = ["designation", "alias"]
    groups = {
        "Name": "designation alias family",
        "Dimensions, from which checks compute every property": "d b tf tw t D R R_tip t_tip slope",
        "Properties in the source, against which the dimensions are checked": "A Ix Iy",
    }


@admin.register(Fastener, site=site)
class FastenerAdmin(_EntryAdmin):
    form = FastenerForm
    list_display = ["name", "uses", "d_min", "d_max", "Ftu", "Fty", "Fsu", "origin"]
    list_filter, search_fields = [FirmFilter, "uses"], ["name", "material"]
    groups = {"Grade": "name uses material d_min d_max", "Minimum strengths": "Ftu Fty Fsu"}


def _listing(values: Any) -> list[str]:
    return [f"{name} = {shown(name, value)}" for name, value in figures(values).items() if isinstance(value, float)]


class _ReadOnly(_Admin):
    list_display_links = None

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False


@admin.register(LibraryChange, site=site)
class HistoryAdmin(_ReadOnly):
    list_display, search_fields = ["created", "name", "change", "source", "reason", "by"], ["name", "author"]

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    @admin.display
    def change(self, step: LibraryChange) -> str:
        if step.before and step.after:
            lines = differences(step.before, step.after) or ["The figures are the same."]
        else:
            lines = ["Added" if step.after else "Removed", ", ".join(_listing(step.after or step.before))]
        return format_html_join("", "<div>{}</div>", zip(lines))

    @admin.display
    def source(self, step: LibraryChange) -> str:
        return str((step.after or step.before or {}).get("source", ""))

    @admin.display
    def by(self, step: LibraryChange) -> str:
        return step.author or "Outside the admin"


@admin.register(OfferedEntry, site=site)
class OfferAdmin(_ReadOnly):
    list_display = ["name", "its_figures", "source", "importer", "created", "decide"]

    @admin.display
    def its_figures(self, offer: OfferedEntry) -> str:
        return ", ".join(_listing(offer.values))

    @admin.display
    def source(self, offer: OfferedEntry) -> str:
        return str(offer.values["source"])

    @admin.display
    def decide(self, offer: OfferedEntry) -> str:
        page, row = f"admin:materials_{MODELS[offer.table]._meta.model_name}", find_stored(offer.table, offer.values)
        form = reverse(f"{page}_change", args=[row.pk]) if row else reverse(f"{page}_add")
        discard = reverse("admin:materials_offeredentry_delete", args=[offer.pk])
        return format_html('<a href="{}?offer={}">Review</a> or <a href="{}">discard</a>', form, offer.pk, discard)
