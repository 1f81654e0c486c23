<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">
<cols><col min="1" max="1" width="14" customWidth="1"/><col min="2" max="9" width="36" customWidth="1"/></cols>
<sheetData>
{% for cells in rows %}
<row r="{{ loop.index }}">
{% for name, kind, value in cells %}
{% if kind == "price" %}<c r="{{ name }}" s="4"><v>{{ value }}</v></c>
{% elif kind == "date" %}<c r="{{ name }}" s="3"><v>{{ value }}</v></c>
{% else %}<c r="{{ name }}" s="{{ 1 if kind == 'label' else 2 }}" t="inlineStr"><is><t>{{ value | e }}</t></is></c>
{% endif %}
{% endfor %}
</row>
{% endfor %}
</sheetData>
<dataValidations>
{% for cells in rows %}{% for name, kind, value in cells if kind == "price" %}
<dataValidation type="decimal" showErrorMessage="1" errorTitle="Cena je nad maximom" error="Rozhodnutie dovoľuje 0 až {{ value | replace('.', ',') }}." sqref="{{ name }}"><formula1>0</formula1><formula2>{{ value }}</formula2></dataValidation>
{% endfor %}{% endfor %}
</dataValidations>
</worksheet>
