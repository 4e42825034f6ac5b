"""Packs a Hunspell dictionary as the extension that LibreOffice installs with a double click."""

from datetime import datetime
from io import BytesIO
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from workbench.files.atomic import write_atomically

#: LibreOffice knows Arabic only by country.
_COUNTRIES = "AE BH DZ EG IQ JO KW LB LY MA OM PS QA SA SD SY TN YE"
_MANIFEST = """<?xml version="1.0" encoding="UTF-8"?>
<manifest:manifest xmlns:manifest="http://openoffice.org/2001/manifest">
 <manifest:file-entry manifest:full-path="dictionaries.xcu"
  manifest:media-type="application/vnd.sun.star.configuration-data"/>
</manifest:manifest>
"""
_DESCRIPTION = """<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006">
 <identifier value="prim-workbench.spelling.ar"/>
 <version value="{version}"/>
 <platform value="all"/>
 <display-name>
  <name lang="en">Arabic spelling from the PRIM workbench</name>
  <name lang="ar">المدقق الإملائي من معجم PRIM</name>
 </display-name>
</description>
"""
_CONFIGURATION = """<?xml version="1.0" encoding="UTF-8"?>
<oor:component-data xmlns:oor="http://openoffice.org/2001/registry" oor:name="Linguistic"
 oor:package="org.openoffice.Office">
 <node oor:name="ServiceManager">
  <node oor:name="Dictionaries">
   <node oor:name="HunSpellDic_ar_PRIM" oor:op="fuse">
    <prop oor:name="Locations" oor:type="oor:string-list"><value>%origin%/ar.aff %origin%/ar.dic</value></prop>
    <prop oor:name="Format" oor:type="xs:string" xmlns:xs="http://www.w3.org/2001/XMLSchema">
     <value>DICT_SPELL</value>
    </prop>
    <prop oor:name="Locales" oor:type="oor:string-list"><value>{locales}</value></prop>
   </node>
  </node>
 </node>
</oor:component-data>
"""


def write_extension(path: Path, dictionary: Path, affixes: Path, credits: list[str]) -> Path:
    """Its version is the time of writing, so that a later export installs as an update."""
    content = BytesIO()
    locales = " ".join(["ar", *(f"ar-{country}" for country in _COUNTRIES.split())])
    with ZipFile(content, "w", ZIP_DEFLATED) as archive:
        archive.writestr("META-INF/manifest.xml", _MANIFEST)
        archive.writestr("description.xml", _DESCRIPTION.format(version=f"{datetime.now():%Y.%m.%d.%H%M}"))
        archive.writestr("dictionaries.xcu", _CONFIGURATION.format(locales=locales))
        archive.writestr("LICENCES.txt", "\n".join(credits))
        archive.write(dictionary, "ar.dic")
        archive.write(affixes, "ar.aff")
    write_atomically(path, content.getvalue())
    return path
