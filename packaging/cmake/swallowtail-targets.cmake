# The imported targets, for an installed package and for a build from source alike.

# Defines swallowtail::static, and swallowtail::swallowtail as the SHARED library. Without one, the
# library has no heap, and both names mean the STATIC one. GLOBAL shows them to every directory.
function(_swallowtail_import)
  cmake_parse_arguments(PARSE_ARGV 0 own "GLOBAL"
    "STATIC;SHARED;SONAME;IMPORT_LIBRARY;INCLUDE;DROP_UNUSED" "LIBRARIES")
  set(scope "")
  if(own_GLOBAL)
    set(scope GLOBAL)
  endif()

  # The archive may be a single object, of which only the linker can drop what is not called. Plain
  # flags name the libraries, because FindThreads fails in a project that has only Fortran.
  add_library(swallowtail::static STATIC IMPORTED ${scope})
  string(REGEX REPLACE "^-Wl," "LINKER:" drop_unused "${own_DROP_UNUSED}")
  set_target_properties(swallowtail::static PROPERTIES
    IMPORTED_LOCATION "${own_STATIC}"
    INTERFACE_INCLUDE_DIRECTORIES "${own_INCLUDE}"
    INTERFACE_LINK_OPTIONS "${drop_unused}"
    INTERFACE_LINK_LIBRARIES "${own_LIBRARIES}")

  if(own_SHARED)
    add_library(swallowtail::swallowtail SHARED IMPORTED ${scope})
    set_target_properties(swallowtail::swallowtail PROPERTIES
      IMPORTED_LOCATION "${own_SHARED}"
      IMPORTED_SONAME "${own_SONAME}"
      IMPORTED_IMPLIB "${own_IMPORT_LIBRARY}"
      INTERFACE_INCLUDE_DIRECTORIES "${own_INCLUDE}")
  else()
    set_property(TARGET swallowtail::static PROPERTY INTERFACE_COMPILE_DEFINITIONS SWT_BARE_METAL)
    add_library(swallowtail::swallowtail INTERFACE IMPORTED ${scope})
    set_property(TARGET swallowtail::swallowtail PROPERTY INTERFACE_LINK_LIBRARIES swallowtail::static)
  endif()
endfunction()
