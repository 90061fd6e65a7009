import pytest
from check import lowest_pins


def test_the_lowest_versions_come_from_the_requirements():
    project = """project.dependencies = ["a>=1.2", "b-c==0.3", "d[x,y]<3,>=2.1", "e>=4,<5; os_name == 'nt'"]"""
    assert lowest_pins(project) == ["a==1.2", "b-c==0.3", "d[x,y]==2.1", "e==4; os_name == 'nt'"]
    with pytest.raises(SystemExit, match="no lowest version in 'a<2'"):
        lowest_pins('project.dependencies = ["a<2"]')
