"""Every edition's module on each topic, listed so that mypy checks it against the topic's protocol.

The program never imports this, since that would load every edition. A test sees that the list is whole.
"""

from checks.codes.adm2005 import deflection as deflection_2005
from checks.codes.adm2005 import element_check as element_check_2005
from checks.codes.adm2005 import fasteners as fasteners_2005
from checks.codes.adm2005 import member as member_2005
from checks.codes.adm2005 import panel as panel_2005
from checks.codes.adm2005 import screws as screws_2005
from checks.codes.adm2005 import stress_table as stress_table_2005
from checks.codes.adm2005 import welds as welds_2005
from checks.codes.adm2015 import deflection as deflection_2015
from checks.codes.adm2015 import element_check as element_check_2015
from checks.codes.adm2015 import fasteners as fasteners_2015
from checks.codes.adm2015 import fatigue as fatigue_2015
from checks.codes.adm2015 import member as member_2015
from checks.codes.adm2015 import panel as panel_2015
from checks.codes.adm2015 import screws as screws_2015
from checks.codes.adm2015 import stress_table as stress_table_2015
from checks.codes.adm2015 import testing as testing_2015
from checks.codes.adm2015 import welds as welds_2015
from checks.codes.adm2020 import deflection as deflection_2020
from checks.codes.adm2020 import element_check as element_check_2020
from checks.codes.adm2020 import fasteners as fasteners_2020
from checks.codes.adm2020 import fatigue as fatigue_2020
from checks.codes.adm2020 import member as member_2020
from checks.codes.adm2020 import panel as panel_2020
from checks.codes.adm2020 import screws as screws_2020
from checks.codes.adm2020 import stress_table as stress_table_2020
from checks.codes.adm2020 import testing as testing_2020
from checks.codes.adm2020 import welds as welds_2020
from checks.codes.asce1962 import deflection as deflection_1962
from checks.codes.asce1962 import element_check as element_check_1962
from checks.codes.asce1962 import fasteners as fasteners_1962
from checks.codes.asce1962 import member as member_1962
from checks.codes.asce1962 import stress_table as stress_table_1962
from checks.codes.elements.element import ELEMENT
from checks.codes.elements.stress_tables import STRESS_TABLE
from checks.codes.fasteners.rules import FASTENERS
from checks.codes.fatigue import FATIGUE
from checks.codes.members.deflection import STIFFNESS
from checks.codes.members.member import MEMBER
from checks.codes.panels import PANEL
from checks.codes.screws.joint import SCREWS
from checks.codes.testing import TESTING
from checks.codes.welds.joint import WELDS

MODULES = {
    MEMBER.name: MEMBER.kept_by(member_2020, member_2015, member_2005, member_1962),
    STIFFNESS.name: STIFFNESS.kept_by(deflection_2020, deflection_2015, deflection_2005, deflection_1962),
    ELEMENT.name: ELEMENT.kept_by(element_check_2020, element_check_2015, element_check_2005, element_check_1962),
    STRESS_TABLE.name: STRESS_TABLE.kept_by(stress_table_2020, stress_table_2015, stress_table_2005, stress_table_1962),
    FASTENERS.name: FASTENERS.kept_by(fasteners_2020, fasteners_2015, fasteners_2005, fasteners_1962),
    SCREWS.name: SCREWS.kept_by(screws_2020, screws_2015, screws_2005),
    WELDS.name: WELDS.kept_by(welds_2020, welds_2015, welds_2005),
    PANEL.name: PANEL.kept_by(panel_2020, panel_2015, panel_2005),
    FATIGUE.name: FATIGUE.kept_by(fatigue_2020, fatigue_2015),
    TESTING.name: TESTING.kept_by(testing_2020, testing_2015),
}
