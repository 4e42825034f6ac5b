# conda env create -f environment.yml, then: conda activate prim-workbench && workbench lab
name: prim-workbench
channels:
  - conda-forge
dependencies:
  - python>=3.11,<3.15
  - anywidget>=0.9
  - babel>=2.17
  - filelock>=3.12
  - fonttools>=4.40
  - ipywidgets>=8.1
  - jinja2>=3.1
  - jupyterlab>=4.2
  - lxml>=5.0
  - markupsafe>=2.1
  - matplotlib>=3.10
  - msgspec>=0.19
  - numpy>=1.26
  - openpyxl>=3.1
  - pandas>=2.2
  - psutil>=5.9
  - rapidfuzz>=3.0
  - tqdm>=4.66
  - traitlets>=5
  - voila>=0.5.8,<0.6
  - pip
  - pip:
      - arabic-reshaper>=3.0
      - ducer>=1.2
      - fontpkg>=0.1,<0.3
      - fontpkg-amiri>=1.2
      - fontpkg-ibm-plex-sans-arabic>=1.101
      - genanki>=0.13,<0.14
      - python-bidi>=0.6
      - qalam>=0.1.3,<0.2; platform_machine != 'ARM64'
      - striprtf>=0.0.29
      - text2tashkeel>=0.1,<0.2; sys_platform != 'darwin' or python_version < '3.13' or ('Version 20.' not in platform_version and 'Version 21.' not in platform_version and (python_version < '3.14' or (platform_machine == 'arm64' and 'Version 22.' not in platform_version)))
      - tornado>=6.2
      - wordfreq>=3.1,<4
      - --editable .
