from django.urls import include, path

from materials.admin import site

urlpatterns = [
    path("", include("checks.urls")),
    path("library/", include("materials.urls")),
    path("admin/", site.urls),
]
